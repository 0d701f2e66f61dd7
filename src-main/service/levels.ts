import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
import type { Outcome } from '@shared/allocation/outcome'
import { bidsOf, type Auction, type Round } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { asCents } from '@shared/basics/cents'
import { digestOf } from '@shared/basics/digest'
import { groupBy } from '@shared/basics/lists'
import { z } from '@shared/basics/schema'
import { bidKey, identityOf } from '@shared/bids/bid'
import { profileOf } from '@shared/bids/bidder'
import type { BidLevels } from '@shared/explanation/explanation'
import { ok, type Result } from '@shared/messages/result'
import { runJob } from '../jobs/run-job'
import { onDisk } from '../system/disk'
import { dataFolder } from '../system/paths'
import { roundData, type StudyOptions } from './round-studies'

const MOST_THREADS = 4
const cents = z.int().transform(asCents)
const placeFields = { bidder: z.string(), lots: z.array(z.string()) }
/** A file of another version is of no use, and is made anew. */
const cacheFileSchema = z.object({
  version: z.literal(1),
  levels: z.array(
    z.object({
      ...placeFields,
      rent: cents,
      winningLevel: cents.nullable(),
      deadnessLevel: cents.nullable(),
      coalition: z.array(z.object(placeFields)),
    }),
  ),
})

interface LevelCache {
  readonly path: string
  /** By the bid's place. */
  readonly levels: Map<string, BidLevels>
}

const cacheByOutcome = new WeakMap<Outcome, LevelCache>()

function readCacheFile(path: string): BidLevels[] {
  try {
    return cacheFileSchema.parse(JSON.parse(readFileSync(path, 'utf8'))).levels
  } catch {
    return []
  }
}

/**
 * Levels can always be worked out again, so they are cached outside the record. The file's name is a digest of all that
 * decides them.
 */
function cacheFor(auction: Auction, round: Round): LevelCache {
  const outcome = assertDefined(round.outcome)
  const openCache = cacheByOutcome.get(outcome)
  if (openCache) return openCache
  const { setup, bids, bidders, several } = roundData(auction, round).market
  const idsWithBids = new Set(bids.map(({ bidder }) => bidder))
  const profiles = bidders.filter(({ id }) => idsWithBids.has(id)).map((bidder) => [bidder.id, profileOf(bidder)])
  const path = join(
    dataFolder(),
    'levels',
    `${digestOf(JSON.stringify([setup, bids, profiles, several, outcome]))}.json`,
  )
  const cache = { path, levels: new Map(readCacheFile(path).map((level) => [bidKey(level), level])) }
  cacheByOutcome.set(outcome, cache)
  return cache
}

export function knownLevels(auction: Auction, round: Round): BidLevels[] {
  return [...cacheFor(auction, round).levels.values()]
}

/**
 * Works out the levels that are not cached yet, and gives those that it has if it is stopped. In the background it
 * leaves a core free.
 */
export async function levelsOf(
  auction: Auction,
  round: Round,
  { signal, onProgress }: StudyOptions,
  inBackground = false,
): Promise<Result<BidLevels[]>> {
  const { path, levels } = cacheFor(auction, round)
  const bids = bidsOf(round)
  const reportProgress = (newLevels: readonly BidLevels[]): void =>
    onProgress?.({ done: levels.size, total: bids.length, levels: newLevels })
  const onLevel = (level: BidLevels): void => {
    levels.set(bidKey(level), level)
    reportProgress([level])
  }
  reportProgress([...levels.values()])

  // Bids on one space can share a solve, so they go to one thread.
  const missingBySpace = [
    ...groupBy(
      bids.filter((bid) => !levels.has(bidKey(identityOf(bid)))),
      ({ space }) => space,
    ).values(),
  ]
  const threads = Math.max(
    1,
    Math.min(availableParallelism() - Number(inBackground), MOST_THREADS, Math.ceil(missingBySpace.length / 20)),
  )
  const runs = await Promise.all(
    [...groupBy(missingBySpace.entries(), ([i]) => i % threads).values()].map((spacesOfThread) => {
      const bidsOfThread = new Set(spacesOfThread.flatMap(([, each]) => each))
      const keysToSkip = bids.filter((bid) => !bidsOfThread.has(bid)).map((bid) => bidKey(identityOf(bid)))
      return runJob(
        'levels',
        { ...roundData(auction, round), known: keysToSkip },
        { signal, inBackground, onProgress: onLevel },
        () => {},
      )
    }),
  )
  if (missingBySpace.length > 0)
    onDisk(path, () => {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, JSON.stringify({ version: 1, levels: [...levels.values()] }), { mode: 0o600 })
    })
  return runs.find((run) => !run.ok) ?? ok([...levels.values()])
}
