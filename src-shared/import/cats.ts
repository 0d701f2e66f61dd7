import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'

/** A bid of the Combinatorial Auction Test Suite. Its dummy goods make bids exclude each other. */
export interface CatsBid {
  readonly id: number
  readonly price: number
  readonly goods: readonly number[]
}

const COUNT_LINE = /^(goods|bids|dummy)\s+(\d+)$/i
const MAX_PRICE = 1e12

export function looksLikeCats(text: string): boolean {
  return /^[ \t]*(%|goods\s+\d)/im.test(text)
}

export function readCats(text: string): Result<CatsBid[]> {
  const counts = new Map<string, number>()
  const bids = new Map<number, CatsBid>()
  for (const [index, raw] of text.split('\n').entries()) {
    const content = raw.replace(/%.*/, '').trim()
    const line = index + 1
    if (content === '') continue
    const [, name, count] = COUNT_LINE.exec(content) ?? []
    if (name) {
      counts.set(name.toLowerCase(), Number(count))
      continue
    }
    const [id = NaN, price = NaN, ...goods] = content.replace(/#$/, '').trim().split(/\s+/).map(Number)
    const areIdsWhole = [id, ...goods].every((n) => Number.isInteger(n) && n >= 0)
    if (!content.endsWith('#') || !areIdsWhole || !(Math.abs(price) <= MAX_PRICE) || goods.length === 0) {
      return fail(message('cats.badLine', { line }))
    }
    if (!counts.has('goods')) return fail(message('cats.noGoods'))
    const goodCount = (counts.get('goods') ?? 0) + (counts.get('dummy') ?? 0)
    const unknownGood = goods.find((n) => n >= goodCount)
    if (unknownGood !== undefined)
      return fail(message('cats.unknownGood', { line, good: unknownGood, known: goodCount }))
    if (bids.has(id)) return fail(message('cats.doubledBid', { line, id }))
    bids.set(id, { id, price, goods: [...new Set(goods)] })
  }
  if (!counts.has('goods')) return fail(message('cats.noGoods'))
  const declared = counts.get('bids') ?? bids.size
  if (declared !== bids.size) return fail(message('cats.wrongCount', { declared, found: bids.size }))
  return ok([...bids.values()].sort((a, b) => a.id - b.id))
}
