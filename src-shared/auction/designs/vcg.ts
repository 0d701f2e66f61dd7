import { message } from '@shared/messages'
import type { Design } from './design'
import { refusing } from './refusals'

/** One round of sealed bids, with the payments of Vickrey, Clarke and Groves. */
export const vcg: Design = {
  bidding: 'xor',
  keepsLosers: true,
  openEnded: false,
  paysVickrey: true,
  refuse: refusing(() => null),
  isLast: () => true,
  rules: () => [message('design.vickrey')],
}
