import { leaseTermsOf } from '@shared/auction/letting/lease-terms'
import { holderOf, lettingOf } from '@shared/auction/letting/letting'
import { hasAuctionEnded, losersIn } from '@shared/auction/personal-details'
import { stageOf } from '@shared/auction/phase'
import type { Auction } from '@shared/auction/state'
import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { askErasure } from '../privacy/Erase'
import { goTo, showDocument } from '../state/navigation'
import type { OpenAuction } from '../state/session'
import { doneIf, type Step } from './step'

const STEPS = {
  contracts: { need: 'required', at: 'contracts', go: () => showDocument('contracts') },
  signatures: { need: 'required', at: 'letting', go: () => goTo('letting') },
  vacancy: { need: 'usual', at: 'letting', go: () => goTo('letting') },
} as const

type StepName = keyof typeof STEPS

function progressOf(auction: Auction): Record<StepName, [isDone: boolean, line: Message]> {
  const { holdings, vacant, signed } = lettingOf(auction)
  const terms = unique(holdings.map(holderOf)).map((bidder) => leaseTermsOf(auction, bidder))
  const total = terms.length
  // Whoever has signed had a contract, if not one of ours.
  const issued = terms.filter(({ contract, lease, isSigned }) => contract ?? lease ?? isSigned).length
  return {
    contracts: [issued === total, message('done.contracts', { done: issued, total })],
    signatures: [signed.size === total, message('letting.progress', { done: signed.size, total })],
    vacancy: [vacant.length === 0, message('done.vacancy', { count: vacant.length })],
  }
}

function erasureStep({ auction, entries, password, viewOnly }: OpenAuction): Step {
  const mayErase = password !== 'needed' && !viewOnly
  const step = { title: message('todo.erasure'), need: 'required', go: () => goTo('history') } as const
  if (!hasAuctionEnded(auction)) return { ...step, status: 'later', lines: [] }
  const count = losersIn(auction, entries).length
  if (count === 0) return { ...step, status: 'done', lines: [message('done.erasure')] }
  const lines = [message('privacy.stillHeld', { count })]
  return { ...step, status: 'todo', lines, ...(mayErase && { go: () => askErasure() }) }
}

/** A cancelled auction has nothing to let, and only its bidders' details to erase. */
export function lettingSteps(open: OpenAuction): Step[] {
  const { auction } = open
  if (auction.cancelled) return [erasureStep(open)]
  const progress = stageOf(auction) === 'letting' ? progressOf(auction) : undefined
  const steps = (Object.keys(STEPS) as StepName[]).map((name): Step => {
    const step = { ...STEPS[name], title: message(`todo.${name}`) }
    if (!progress) return { ...step, status: 'later', lines: [] }
    const [isDone, line] = progress[name]
    return { ...step, status: doneIf(isDone), lines: [line] }
  })
  return [...steps, erasureStep(open)]
}
