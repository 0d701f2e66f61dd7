/** @module-tag slow */
// Random days from the first bid to the last lease, played through the service that the window calls. After every step:
// 1. each confirmed bid stands, unless it is a planted error;
// 2. a version of a paper says the same whenever it is made;
// 3. the stick has a sound copy of the whole record;
// 4. no erased name is in reach unless staff are told where, and nobody else's details have changed;
// 5. ceilings raise what the rules say, and the queue gives what brute force gives.
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createdAuction, evolve } from '@shared/auction/evolve'
import { phaseOf } from '@shared/auction/phase'
import { validateEvent } from '@shared/auction/validation'
import { useCheapPasswords } from '../../support/cheap-passwords'
import { faultyDisk } from '../../support/faulty-disk'
import { bidding } from '../../support/random-day/bidding'
import { instructions } from '../../support/random-day/instructions'
import { laptops, pick } from '../../support/random-day/laptops'
import { letting } from '../../support/random-day/letting'
import { mishaps } from '../../support/random-day/mishaps'
import { solveWithoutThreads } from '../../support/random-day/no-threads'
import { people } from '../../support/random-day/people'

const DAYS = Number(process.env.SOLIDS_DAYS ?? 24)
/** Of a thousand steps, `asides` are neither a bid nor a paper. Every day begins with some typed bids. */
const KINDS_OF_DAY = [
  { rounds: 4, steps: 150, asides: 15 },
  { rounds: 1, steps: 45, asides: 200, closesAfter: 6 },
  { rounds: 2, steps: 40, asides: 400, closesAfter: 8 },
]
const MOST_STEPS = 150
const TYPED_FIRST = 5

/** What the days must have met between them, or they prove little. */
const TO_MEET = [
  ...['stale-amount', 'stale-amount in a file', 'sent back', 'desk.takenBefore', 'desk.olderCode', 'stays-raised'],
  ...['must-bid', 'undone', 'reopened', 'moved', 'struck', 'raised anew', 'unfrozen'],
  ...['queue', 'raised by a ceiling', 'ceiling reached', 'instructions struck', 'amended under a ceiling'],
  ...['contracts again', 'lease again', 'offers again', 'terms.lost', 'terms.renewed'],
  ...['chosen', 'diverged', 'asked', 'went on damaged', 'stalled', 'erased', 'lost', 'other-copy'],
]

/** The record must pass the rules again, as in `verify`. */
function judgeAgain([created, ...entries]) {
  let auction = createdAuction(created.event)
  for (const { event } of entries) {
    expect(validateEvent(auction, event)).toEqual([])
    auction = evolve(auction, event)
  }
}

async function playDay(disk, numbers, seen) {
  const kind = pick(KINDS_OF_DAY, numbers[0][0])
  const world = await laptops(disk, kind.rounds, numbers[0][1] % 3 ? 'queue' : 'sum')
  const bids = bidding(world, seen)
  const instructed = instructions(world, seen)
  const details = people(world, seen)
  const copies = mishaps(world, seen, (n) => details.steps[pick(['erase', 'password', 'losePassword'], n)](n >> 2))
  const papers = letting(world, seen, details)
  const asides = { ...details.steps, ...copies.steps }
  const played = []
  const check = async (after) => {
    await disk.quiet()
    for (const part of [bids, instructed, copies, details]) await part.check(after)
  }
  try {
    await check('at the start')
    for (const [i, [n, a, b]] of numbers.slice(0, kind.steps).entries()) {
      const isLetting = phaseOf(world.auction()) === 'finished'
      const part = isLetting ? papers : bids
      const planned = i < TYPED_FIRST ? 'type' : i === kind.closesAfter && part.choices().includes('close') && 'close'
      const isAside = !planned && n < kind.asides
      const name = planned || pick(isAside ? Object.keys(asides) : part.choices(), n)
      played.push(`${name} ${a} ${b}`)
      if (isLetting && !isAside && a % 8 > 0 && (await world.isLocked())) await world.unlock()
      await (isAside ? asides : part.steps)[name](a, b)
      await check(`after ${name}`)
      if (isLetting || (i >= TYPED_FIRST && n % 3 > 0)) continue
      played.push(`instructions ${b} ${n} ${a}`)
      await instructed.step(b, n >> 2, a)
      await check('after instructions')
    }
    judgeAgain((await world.session()).entries)
  } catch (error) {
    error.message += `\nThe steps: ${played.join(', ')}`
    throw error
  } finally {
    await world.close()
  }
}

test(
  'no order of steps loses a bid, a backup or an issued term, or keeps an erased name',
  { timeout: 240_000 + 5_000 * DAYS },
  async () => {
    const usualData = process.env.SOLIDS_DATA
    vi.useFakeTimers({ toFake: ['Date'] })
    useCheapPasswords()
    const disk = faultyDisk()
    onTestFinished(solveWithoutThreads())
    onTestFinished(() => {
      disk.restore()
      vi.useRealTimers()
      vi.stubEnv('SOLIDS_DATA', usualData)
    })
    const seen = new Set()
    const number = fc.noBias(fc.nat(999))
    const day = fc.array(fc.tuple(number, number, number), { minLength: MOST_STEPS, maxLength: MOST_STEPS })
    await fc.assert(
      fc.asyncProperty(day, (numbers) => playDay(disk, numbers, seen)),
      { seed: Number(process.env.SOLIDS_SEED ?? 2), numRuns: DAYS, endOnFailure: true },
    )
    expect(TO_MEET.filter((kind) => !seen.has(kind))).toEqual([])
  },
)
