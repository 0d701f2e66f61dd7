import { isUpToDate } from '@shared/auction/issues'
import { stageOf } from '@shared/auction/phase'
import type { Auction } from '@shared/auction/state'
import { ISSUED_ITEMS, type IssuedItem } from '@shared/auction/state/events'
import { buildingOf } from '@shared/building/building'
import type { Finding, Readiness } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import { hasStartingRules } from '@shared/building/starting-setup'
import { DOCUMENT_KINDS } from '@shared/documents/request'
import { message } from '@shared/messages'
import { chooseBackupFolder } from '../parts/backup-folder'
import { showPlace } from '../setup/readiness'
import { goTo, showDocument, showStationery } from '../state/navigation'
import { doneIf, type Step } from './step'

/** What bidders get before round 1, in the order of the Documents screen. */
const FIRST_DOCUMENTS = DOCUMENT_KINDS.flatMap((kind) => ISSUED_ITEMS.filter((item) => item === kind))

/** A step with the first of its findings, to which it then leads. Errors come before warnings. */
function withFindings(step: Step, findings: readonly Finding[]): Step {
  const [first, ...others] = findings
  if (!first) return step
  return {
    ...step,
    status: first.level === 'error' ? 'problem' : 'warning',
    lines: [first.text, ...(others.length > 0 ? [message('overview.moreFindings', { count: others.length })] : [])],
    go: () => showPlace(first.place),
  }
}

function buildingStep(setup: Setup, readiness: Readiness | undefined): Step {
  const { lots, area } = buildingOf(setup)
  const step = {
    title: message('todo.building'),
    need: 'required',
    at: 'building',
    go: () => goTo('building'),
  } as const
  if (lots.all.length === 0) return { ...step, status: 'todo', lines: [message('todo.building.help')] }
  const figures = { lots: lots.all.length, area }
  const spaces = readiness?.toBidOn?.all
  const line =
    spaces === undefined ? message('done.building', figures) : message('summary.building', { ...figures, spaces })
  const findings = readiness?.findings.filter(({ place }) => 'floor' in place) ?? []
  return withFindings({ ...step, status: 'done', lines: [line] }, findings)
}

function rulesStep(auction: Auction, setup: Setup, readiness: Readiness | undefined): Step {
  const isUnread = stageOf(auction) === 'preparing' && hasStartingRules(setup)
  const figures = { types: setup.bidderTypes.length, uses: setup.uses.length }
  const step: Step = {
    title: message('todo.rules'),
    status: doneIf(!isUnread),
    lines: [isUnread ? message('todo.rules.help') : message('done.rules', figures)],
    need: 'usual',
    at: 'rules',
    go: () => goTo('rules'),
  }
  return withFindings(step, readiness?.findings.filter(({ place }) => 'field' in place) ?? [])
}

function biddersStep({ bidders }: Auction): Step {
  const count = bidders.all.length
  return {
    title: message('step.register'),
    status: doneIf(count > 0),
    lines: [count > 0 ? message('word.bidders', { count }) : message('todo.bidders.help')],
    need: 'required',
    at: 'bidders',
    go: () => goTo('bidders'),
  }
}

function stationeryStep({ stationery }: Auction, need: Step['need']): Step {
  const lacking = (['landlord', 'address', 'startDate'] as const).filter((field) => !stationery[field])
  const fields = lacking.map((field) => message(`todo.stationery.${field}`))
  return {
    title: message('todo.stationery'),
    status: doneIf(lacking.length === 0),
    lines: lacking.length > 0 ? [message('todo.stationery.lacks', { fields })] : [],
    need,
    go: showStationery,
  }
}

function paperStatus(auction: Auction, kind: IssuedItem): Step['status'] {
  if (auction.issued[kind] !== undefined) return isUpToDate(auction, kind) ? 'done' : 'problem'
  if (stageOf(auction) !== 'preparing') return 'skipped'
  return auction.building.lots.all.length > 0 ? 'todo' : 'later'
}

function paperSteps(auction: Auction, need: Step['need']): Step[] {
  return FIRST_DOCUMENTS.map((kind) => ({
    title: message(`todo.${kind}`),
    status: paperStatus(auction, kind),
    lines: paperStatus(auction, kind) === 'problem' ? [message('todo.outdated')] : [],
    need,
    at: kind,
    go: () => showDocument(kind),
  }))
}

function backupStep({ backupFolder }: Auction, need: Step['need']): Step {
  return {
    title: message('todo.backup'),
    status: doneIf(backupFolder !== null),
    lines: [],
    need,
    go: backupFolder === null ? chooseBackupFolder : () => goTo('history'),
  }
}

/** `setup` is the draft, and `readiness` what the last check found of it. */
export function preparingSteps(auction: Auction, setup: Setup, readiness: Readiness | undefined): Step[] {
  const need = auction.sample || auction.rehearsal ? 'optional' : 'usual'
  return [
    buildingStep(setup, readiness),
    rulesStep(auction, setup, readiness),
    biddersStep(auction),
    stationeryStep(auction, need),
    ...paperSteps(auction, need),
    backupStep(auction, need),
  ]
}
