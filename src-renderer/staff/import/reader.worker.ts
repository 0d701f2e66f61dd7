import { expose } from 'comlink'
import { readTables } from '@shared/import/tables/table-file'

expose(readTables)
