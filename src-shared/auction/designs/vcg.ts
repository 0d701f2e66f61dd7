import { message } from '@shared/messages'
import type { Design } from './design'

/** One round of sealed bids, with the payments of Vickrey, Clarke and Groves. */
export const vcg: Design = {
  bidding: 'xor',
  keepsLosers: true,
  openEnded: false,
  settings: [],
  paysVickrey: true,
  isLast: () => true,
  rules: () => [message('design.vickrey')],
}
