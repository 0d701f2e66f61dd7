import type { Message } from '../messages'

export type RefusalCode =
  | 'unreadable'
  | 'unknown-bidder'
  | 'unknown-lot'
  | 'unknown-extra'
  | 'not-admitted'
  | 'lot-occupied'
  | 'invalid-space'
  | 'use-not-allowed'
  | 'size-not-allowed'
  | 'shaft-not-usable'
  | 'duplicate'
  | 'terms-changed'
  | 'stale-amount'
  | 'lowered'
  | 'frozen'
  | 'above-cap'
  | 'below-reserve'
  | 'above-limit'
  | 'new-space-too-late'
  | 'too-many-spaces'
  | 'all-or-nothing'
  | 'left-out'
  | 'below-ask'
  | 'not-eligible'
  | 'one-lot-only'
  | 'one-bid-a-round'
  | 'not-clock-price'
  | 'may-not-rent'
  | 'strands-lots'
  | 'breaks-limit'

export interface Refusal {
  readonly outcome: 'refused'
  readonly code: RefusalCode
  readonly reason: Message
  /** The bid is `unreadable` because it names no use, while the bidder's type allows several. */
  readonly needsUse?: true
}

export function refusal(code: RefusalCode, reason: Message): Refusal {
  return { outcome: 'refused', code, reason }
}

export function isRefusal(value: object): value is Refusal {
  return 'code' in value
}
