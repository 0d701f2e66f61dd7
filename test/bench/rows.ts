// The row dynamic program, which gives every winning level too, beside one solve in HiGHS.
import { packInHighs, rowProgram } from '@main/rehearsal/packing'
import { bidsInRows } from '../support/rows'
import { timed } from './measure'

const total = (bids) => bids.reduce((sum, { rent }) => sum + rent, 0)
packInHighs(bidsInRows(1, 2, 20, 200, false).bids, true)
console.log('| Rows | Gaps | Program, ms | HiGHS, ms | Ratio |\n| --- | --- | --- | --- | --- |')
for (const [rows, gaps] of [
  [1, false],
  [2, false],
  [2, true],
  [3, false],
  [3, true],
  [4, false],
]) {
  const seconds = { ours: 0, highs: 0 }
  for (const seed of [1, 2, 3]) {
    const { lots, bids } = bidsInRows(seed, rows, 30, 500, gaps)
    const ours = await timed(
      () =>
        rowProgram(
          lots,
          bids.map(({ space }) => space),
          Infinity,
        )(bids).won,
    )
    const highs = await timed(() => packInHighs(bids, true))
    if (total(ours.value) !== total(highs.value)) throw new Error(`${rows} rows, seed ${seed}: the totals differ`)
    seconds.ours += ours.seconds / 3
    seconds.highs += highs.seconds / 3
  }
  console.log(
    `| ${rows} | ${gaps ? 'yes' : 'no'} | ${(1000 * seconds.ours).toFixed(0)} | ${(1000 * seconds.highs).toFixed(0)} | ${(seconds.highs / seconds.ours).toFixed(1)}× |`,
  )
}
