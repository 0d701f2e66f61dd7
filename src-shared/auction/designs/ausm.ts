import { refusal } from '@shared/bids/refusal'
import { message } from '@shared/messages'
import { enteredIn } from '../state/round-facts'
import type { Design } from './design'

/** One bid a round. Every losing bid waits in the stand-by queue, where a later bid can join it. */
export const ausm: Design = {
  bidding: 'or',
  keepsLosers: true,
  openEnded: true,
  settings: ['rounds'],
  oneBidARound: true,
  refuse: (_, { enteredCount }) => (enteredCount > 0 ? refusal('one-bid-a-round', message('bid.oneBidARound')) : null),
  unfitFor: ({ types, labels }) => {
    const typeWithMinimum = types.all.find(
      ({ minShare, minSpaces, vacantCounts }) => minSpaces || (minShare && !vacantCounts),
    )
    return typeWithMinimum ? message('design.ausmUnfit', { type: labels.type(typeWithMinimum.id) }) : null
  },
  isLast: (_, round) => enteredIn(round).length === 0,
  rules: () => [message('design.oneBid'), message('design.queue'), message('design.endsSilent')],
}
