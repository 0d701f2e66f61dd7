import { isUpToDate } from '@shared/auction/issues'
import { stageOf } from '@shared/auction/phase'
import type { Auction } from '@shared/auction/state'
import { ISSUED_ITEMS, type IssuedItem } from '@shared/auction/state/events'
import { buildingOf } from '@shared/building/building'
import { editionOf } from '@shared/building/edition'
import type { Finding, Readiness } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import { hasStartingRules } from '@shared/building/starting-setup'
import { DOCUMENT_KINDS } from '@shared/documents/request'
import { message, type MessageKey } from '@shared/messages'
import { chooseBackupFolder } from '../parts/backup-folder'
import { showPlace } from '../setup/readiness'
import { goTo, showDocument, showStationery } from '../state/navigation'
import { doneIf, type Step } from './step'

/** The setup with its unsaved changes, and what is known of it. */
interface Draft {
  readonly setup: Setup
  readonly readiness: Readiness | undefined
  /** It has lots, and the last check found no error. */
  readonly isBuildingSound: boolean
  readonly seen: readonly MessageKey[]
}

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

function buildingStep({ setup, readiness }: Draft): Step {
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

function rulesStep(auction: Auction, { setup, readiness, seen }: Draft): Step {
  const isUnchanged = stageOf(auction) === 'preparing' && hasStartingRules(setup)
  const figures = { types: setup.bidderTypes.length, uses: setup.uses.length }
  const isSeen = seen.includes('todo.rules')
  const unchangedLine = message(isSeen ? 'done.rules.unchanged' : 'todo.rules.help')
  const step: Step = {
    title: message('todo.rules'),
    status: doneIf(!isUnchanged || isSeen),
    lines: [isUnchanged ? unchangedLine : message('done.rules', figures)],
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

function paperStatus(auction: Auction, { setup, isBuildingSound }: Draft, kind: IssuedItem): Step['status'] {
  const edition = auction.issued[kind]
  if (edition !== undefined) return isUpToDate(auction, kind) && edition === editionOf(setup) ? 'done' : 'problem'
  if (stageOf(auction) !== 'preparing') return 'skipped'
  return isBuildingSound ? 'todo' : 'later'
}

function paperSteps(auction: Auction, draft: Draft, need: Step['need']): Step[] {
  return FIRST_DOCUMENTS.map((kind) => {
    const status = paperStatus(auction, draft, kind)
    const lines = status === 'problem' ? [message('todo.outdated')] : []
    return { title: message(`todo.${kind}`), status, lines, need, at: kind, go: () => showDocument(kind) }
  })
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

export function preparingSteps(auction: Auction, draft: Draft): Step[] {
  const need = auction.sample || auction.rehearsal ? 'optional' : 'usual'
  return [
    buildingStep(draft),
    rulesStep(auction, draft),
    biddersStep(auction),
    stationeryStep(auction, need),
    ...paperSteps(auction, draft, need),
    backupStep(auction, need),
  ]
}
