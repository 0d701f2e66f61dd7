import { leaseTermsOf } from '@shared/auction/letting/lease-terms'
import { holderOf, lettingOf } from '@shared/auction/letting/letting'
import { losersIn } from '@shared/auction/personal-details'
import { stageOf } from '@shared/auction/phase'
import type { Auction } from '@shared/auction/state'
import type { Entry } from '@shared/auction/state/events'
import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { goTo, showDocument } from '../state/navigation'
import { doneIf, type Step } from './step'

const STEPS = {
  contracts: { need: 'usual', at: 'contracts', go: () => showDocument('contracts') },
  signatures: { need: 'required', at: 'letting', go: () => goTo('letting') },
  vacancy: { need: 'usual', at: 'letting', go: () => goTo('letting') },
  erasure: { need: 'required', at: 'history', go: () => goTo('history') },
} as const

type StepName = keyof typeof STEPS

function progressOf(auction: Auction, entries: readonly Entry[]): Record<StepName, [isDone: boolean, line: Message]> {
  const { holdings, vacant, signed } = lettingOf(auction)
  const terms = unique(holdings.map(holderOf)).map((bidder) => leaseTermsOf(auction, bidder))
  const total = terms.length
  const issued = terms.filter(({ contract, lease }) => contract ?? lease).length
  const count = losersIn(auction, entries).length
  return {
    contracts: [issued === total, message('done.contracts', { done: issued, total })],
    signatures: [signed.size === total, message('letting.progress', { done: signed.size, total })],
    vacancy: [vacant.length === 0, message('done.vacancy', { count: vacant.length })],
    erasure: [count === 0, count > 0 ? message('privacy.stillHeld', { count }) : message('done.erasure')],
  }
}

export function lettingSteps(auction: Auction, entries: readonly Entry[]): Step[] {
  const progress = stageOf(auction) === 'letting' ? progressOf(auction, entries) : undefined
  return (Object.keys(STEPS) as StepName[]).map((name) => {
    const step = { ...STEPS[name], title: message(`todo.${name}`) }
    if (!progress) return { ...step, status: 'later', lines: [] }
    const [isDone, line] = progress[name]
    return { ...step, status: doneIf(isDone), lines: [line] }
  })
}
