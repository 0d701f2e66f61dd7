import { expose } from 'comlink'
import { readDxf } from '../../src-shared/intake/dxf'

expose(readDxf)
