import { availableParallelism, release, totalmem } from 'node:os'
import { phaseOf } from '@shared/auction/phase'
import { version } from '../../package.json'
import type { BackedUpFile } from '../record/copies/backup'
import { keyOfProblem, lastOfLog } from '../system/log'
import { IS_INSTALLED } from '../system/paths'
import { passwordState } from './privacy'

const LOG_LINES = 1_000

function factsOf(file: BackedUpFile): string[] {
  const auction = file.auction()
  const { building, bidders, rounds } = auction
  const backup = file.backup()
  const backupState = backup?.problem ? keyOfProblem(backup.problem) : 'in order'
  return [
    `Auction: file version ${file.header().version}, ${file.entries().length} entries, password ${passwordState(file)}`,
    `Size: ${building.floors.length} floors, ${building.lots.all.length} lots, ${bidders.all.length} bidders`,
    `State: ${building.setup.auction.design}, round ${rounds.length}, ${phaseOf(auction)}`,
    `Backup: ${backup ? backupState : 'none'}`,
  ]
}

/** The report is for whoever must find a fault, and so is in English. It holds counts, and no name, amount or path. */
export function supportReport(file: BackedUpFile | undefined): string {
  const { node, electron } = process.versions as Partial<typeof process.versions>
  return [
    `Solids Auctioneer ${version}, ${new Date().toISOString()}`,
    `Host: ${electron ? `Electron ${electron}` : 'browser'}, Node ${node}, ${IS_INSTALLED ? 'installed' : 'not installed'}`,
    `System: ${process.platform} ${release()} ${process.arch}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`,
    ...(file ? factsOf(file) : ['Auction: none open']),
    '',
    ...lastOfLog(LOG_LINES),
    '',
  ].join('\n')
}
