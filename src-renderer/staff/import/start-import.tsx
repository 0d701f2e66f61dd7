import type { ComponentType } from 'react'
import { api } from '@renderer/state/api'
import { isDialogOpen, showDialog } from '@renderer/ui/Dialog'
import { chooseFiles } from '@renderer/ui/files'
import { describePhase, isAllowed } from '@shared/auction/validation'
import {
  bidColumnsOf,
  bidderColumnsOf,
  CAP_COLUMNS,
  SURVEY_COLUMNS,
  type ColumnSet,
} from '@shared/import/tables/column-sets'
import { message } from '@shared/messages'
import type { Screen } from '../state/navigation'
import { dismissProblems, notify, valueOrNotify } from '../state/notices'
import { getOpenAuction } from '../state/session'
import { BidderImport } from './BidderImport'
import { BidImport } from './BidImport'
import { CapImport } from './CapImport'
import { readSources, TABLE_TYPES, type ReadFiles } from './sources'
import { SurveyImport } from './SurveyImport'

async function showImport<Name extends string>(
  set: ColumnSet<Name>,
  ImportDialog: ComponentType<{ read: ReadFiles<Name>; done: () => void }>,
  droppedFiles?: File[],
): Promise<void> {
  const read = await readSources(droppedFiles ?? (await chooseFiles(TABLE_TYPES, true)), set)
  dismissProblems()
  if (read.sources.length > 0) void showDialog((done) => <ImportDialog read={read} done={done} />)
  else if (read.problems.length > 0) notify('problem', ...read.problems)
}

export function importBids(files?: File[]): Promise<void> {
  return showImport(bidColumnsOf(getOpenAuction().auction.building.setup), BidImport, files)
}

export function importBidders(files?: File[]): Promise<void> {
  return showImport(bidderColumnsOf(getOpenAuction().auction.building.setup), BidderImport, files)
}

export function importCaps(files?: File[]): Promise<void> {
  return showImport(CAP_COLUMNS, CapImport, files)
}

export function importSurvey(files?: File[]): Promise<void> {
  return showImport(SURVEY_COLUMNS, SurveyImport, files)
}

export async function importSampleBids(round: number): Promise<void> {
  const text = valueOrNotify(await api.sampleBids(round))
  if (text) await importBids([new File([text], `round-${round}.csv`)])
}

/**
 * Dropped files are bidders on the bidders' screen and, before round 1, on the overview. They are a survey on the screen
 * of the simulation, and bids anywhere else.
 */
export function importDroppedFiles(screen: Screen, files: File[]): void {
  const { auction } = getOpenAuction()
  if (isDialogOpen()) notify('problem', message('import.finishFirst'))
  else if (screen === 'bidders' || (screen === 'overview' && auction.rounds.length === 0)) void importBidders(files)
  else if (screen === 'simulation') void importSurvey(files)
  else if (isAllowed(auction, 'bids-entered')) void importBids(files)
  else notify('problem', message('import.noOpenRound', { phase: describePhase(auction) }))
}
