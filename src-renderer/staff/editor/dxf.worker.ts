import { expose } from 'comlink'
import { readDxf } from '@shared/import/dxf/drawing'

expose(readDxf)
