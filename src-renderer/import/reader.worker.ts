import { expose } from 'comlink'
import { readTables } from '../../src-shared/intake/table-file'

expose(readTables)
