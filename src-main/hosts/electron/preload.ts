import { contextBridge, ipcRenderer } from 'electron'
import type { Bridge, Push } from '@shared/api'

const bridge: Bridge = {
  call: (method, args) => ipcRenderer.invoke('call', method, args),
  listen: (listener) => void ipcRenderer.on('push', (_, push: Push) => listener(push)),
}

contextBridge.exposeInMainWorld('solids', bridge)
