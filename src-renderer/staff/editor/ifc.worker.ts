import { expose } from 'comlink'
import * as ifc from 'web-ifc'
import wasm from 'web-ifc/web-ifc.wasm?url'
import { readIfc } from '@shared/import/ifc/model'

expose((bytes: Uint8Array, onProgress: (done: number, total: number) => void) =>
  readIfc(ifc, bytes, (done, total) => done % 20 === 0 && onProgress(done, total), wasm),
)
