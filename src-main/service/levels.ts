import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
import type { Outcome } from '@shared/allocation/outcome'
import { bidsOf, type Auction, type Round } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { digestOf } from '@shared/basics/digest'
import { groupBy } from '@shared/basics/lists'
import { z } from '@shared/basics/schema'
import { placeKey, placeOf } from '@shared/bids/bid'
import { profileOf } from '@shared/bids/bidder'
import type { Level } from '@shared/explanation/explanation'
import { ok, type Result } from '@shared/messages/result'
import { runJob } from '../jobs/run-job'
import { onDisk } from '../system/disk'
import { dataFolder } from '../system/paths'
import { roundData, type StudyOptions } from './round-studies'

const MOST_THREADS = 4
const place = { bidder: z.string(), lots: z.array(z.string()) }
/** A file of another version is of no use, and is made anew. */
const keptSchema = z.object({
  version: z.literal(1),
  levels: z.array(
    z.object({
      ...place,
      rent: z.int(),
      winningLevel: z.int().nullable(),
      deadnessLevel: z.int().nullable(),
      coalition: z.array(z.object(place)),
    }),
  ),
})

interface Kept {
  readonly path: string
  /** By the bid's place. */
  readonly levels: Map<string, Level>
}

const keptByResult = new WeakMap<Outcome, Kept>()

function readKept(path: string): Level[] {
  try {
    return keptSchema.parse(JSON.parse(readFileSync(path, 'utf8'))).levels
  } catch {
    return []
  }
}

/** Levels can always be worked out again, so they lie outside the record, under a name that follows from all that decides them. */
function keptFor(auction: Auction, round: Round): Kept {
  const outcome = assertDefined(round.outcome)
  let kept = keptByResult.get(outcome)
  if (!kept) {
    const { setup, bids, bidders, several } = roundData(auction, round).market
    const bidding = new Set(bids.map(({ bidder }) => bidder))
    const kinds = bidders.filter(({ id }) => bidding.has(id)).map((bidder) => [bidder.id, profileOf(bidder)])
    const path = join(
      dataFolder(),
      'levels',
      `${digestOf(JSON.stringify([setup, bids, kinds, several, outcome]))}.json`,
    )
    keptByResult.set(
      outcome,
      (kept = { path, levels: new Map(readKept(path).map((level) => [placeKey(level), level])) }),
    )
  }
  return kept
}

export function knownLevels(auction: Auction, round: Round): Level[] {
  return [...keptFor(auction, round).levels.values()]
}

/** Goes on from where it was stopped, and gives what it has if it is stopped again. In the background it leaves a core free. */
export async function levelsOf(
  auction: Auction,
  round: Round,
  { signal, onProgress }: StudyOptions,
  inBackground = false,
): Promise<Result<Level[]>> {
  const { path, levels } = keptFor(auction, round)
  const bids = bidsOf(round)
  const tell = (found: readonly Level[]): void => onProgress?.({ done: levels.size, total: bids.length, levels: found })
  const onFound = (found: Level): void => {
    levels.set(placeKey(found), found)
    tell([found])
  }
  tell([...levels.values()])

  // Bids on one space can share a solve, so they go to one thread.
  const missing = [
    ...groupBy(
      bids.filter((bid) => !levels.has(placeKey(placeOf(bid)))),
      ({ space }) => space,
    ).values(),
  ]
  const threads = Math.max(
    1,
    Math.min(availableParallelism() - Number(inBackground), MOST_THREADS, Math.ceil(missing.length / 20)),
  )
  const runs = await Promise.all(
    [...groupBy(missing.entries(), ([i]) => i % threads).values()].map((own) => {
      const mine = new Set(own.flatMap(([, each]) => each))
      const known = bids.filter((bid) => !mine.has(bid)).map((bid) => placeKey(placeOf(bid)))
      return runJob(
        'levels',
        { ...roundData(auction, round), known },
        { signal, inBackground, onProgress: onFound },
        () => {},
      )
    }),
  )
  if (missing.length > 0)
    onDisk(path, () => {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, JSON.stringify({ version: 1, levels: [...levels.values()] }), { mode: 0o600 })
    })
  return runs.find((run) => !run.ok) ?? ok([...levels.values()])
}
