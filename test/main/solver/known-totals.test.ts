/** @module-tag slow */
import { expect, test } from 'vitest'
import { generate } from '../../support/auctions'
import { solids } from '../../support/cli'

test.each([
  ['--bidders 114 --bids 8', 80363, 30455961],
  ['--bidders 150 --bids 6', 80793, 30391421],
  ['--bidders 500 --bids 6', 100131, 33302319],
  ['--bidders 500 --bids 6 --capacity 70', 99528, 32986260],
  ['--bidders 1000 --bids 6', 105526, 34061616],
])('the generated auction %s', async (args, objective, lotterySum) => {
  const [setup, bidders, bids] = generate(args)
  const { json } = await solids('solve', setup, '--bidders', bidders, '--bids', bids)
  expect(json).toMatchObject({ status: 'optimal', fallback: 0, objective, bound: objective, lotterySum })
})
