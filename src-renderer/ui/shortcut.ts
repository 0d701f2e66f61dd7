import { useEffect, useEffectEvent } from 'react'
import { isDialogOpen } from './Dialog'

/** Takes a key from the browser, wherever the focus is. While a dialog is open the key does nothing. */
export function useShortcut(shortcut: 'F1' | 'F2' | 'Ctrl+P', run: () => unknown): void {
  const press = useEffectEvent((event: KeyboardEvent) => {
    const name = event.ctrlKey || event.metaKey ? `Ctrl+${event.key.toUpperCase()}` : event.key
    if (name !== shortcut) return
    event.preventDefault()
    if (!isDialogOpen() && !event.repeat) run()
  })
  useEffect(() => {
    const listening = new AbortController()
    addEventListener('keydown', (event) => press(event), listening)
    return () => listening.abort()
  }, [])
}
