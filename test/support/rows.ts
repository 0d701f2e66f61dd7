import { seeded } from './small-auctions'

/** Random connected bids on a grid whose lots are listed from left to right. */
export function bidsInRows(seed, rows, length, count, gaps) {
  const { between, pick } = seeded(seed)
  const lots = Array.from({ length: rows * length }, (_, i) => ({ row: i % rows, at: Math.floor(i / rows) }))
  const touch = (a, b) => Math.abs(a.row - b.row) + Math.abs(a.at - b.at) === 1
  const hasGap = (own) =>
    own.some((a) =>
      own.some((b) => a.row === b.row && b.at > a.at && !own.some((c) => c.row === a.row && c.at === a.at + 1)),
    )
  const bids = []
  while (bids.length < count) {
    const own = [pick(lots)]
    const size = between(1, Math.min(8, length - 1))
    while (own.length < size)
      own.push(pick(lots.filter((lot) => !own.includes(lot) && own.some((other) => touch(lot, other)))))
    if (gaps ? bids.length > 0 || hasGap(own) : !hasGap(own))
      bids.push({ bidder: `B${between(1, 5)}`, space: { lots: own }, rent: size * between(500, 1500) })
  }
  return { lots, bids, withGaps: bids.filter(({ space }) => hasGap(space.lots)).length }
}
