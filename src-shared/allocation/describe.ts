import { minus } from '../basics/cents'
import type { Area } from '../basics/units'
import type { Building } from '../building/building'
import { message, type Message } from '../messages'
import type { Limit, LimitSubject, Meter } from './limits'
import { revenueOf, type Obstacle, type Outcome } from './outcome'
import type { Progress } from './progress'

/** An area in percent of all lots' area. */
export function shareOf(building: Building, area: Area): number {
  return (100 * area) / building.area
}

export function describeLimit(building: Building, limit: LimitSubject & Pick<Limit, 'side'>): Message {
  switch (limit.kind) {
    case 'share':
    case 'count':
      return message(`limit.${limit.kind}.${limit.side}`, { type: building.labels.type(limit.type) })
    case 'use':
      return message('limit.use', { use: building.labels.use(limit.use) })
    case 'rescue':
      return message('limit.rescue', { floor: building.labels.floor(limit.floor), wing: limit.wing })
    case 'shaft':
      return message('limit.shaft', { shaft: limit.shaft, utility: building.labels.utility(limit.utility) })
  }
}

export function describeObstacle(building: Building, obstacle: Obstacle): Message {
  switch (obstacle.kind) {
    case 'unlettable':
      return message('obstacle.unlettable', { lots: obstacle.lots })
    case 'indivisible':
      return message('obstacle.indivisible', { floor: building.labels.floor(obstacle.floor) })
    case 'capacity':
      return message(`obstacle.capacity.${obstacle.of}`)
    case 'share':
    case 'count': {
      const { needed, most } = obstacle
      const type = building.labels.type(obstacle.type)
      const alongWith = obstacle.alongWith.map(building.labels.type)
      const shares = { neededShare: shareOf(building, needed), mostShare: shareOf(building, most) }
      const shortfall = message(`obstacle.${obstacle.kind}`, { type, needed, most, ...shares })
      return alongWith.length > 0 ? message('obstacle.alongWith', { shortfall, alongWith }) : shortfall
    }
  }
}

export function describeProgress(progress: Progress | null): Message {
  if (progress?.stage === 'obstacles') return message('progress.obstacles')
  if (!progress?.best) return message('progress.starting')
  const best = progress.best.objective
  if (progress.stage === 'ties') return message('progress.ties', { best })
  return progress.bound === null
    ? message('progress.best', { best })
    : message('progress.gap', { best, gap: minus(progress.bound, best) })
}

/** Says whether an outcome is proven the best, and otherwise how far it may be from the best. */
export function describeStatus({ status, objective, bound, isQueueUnsettled }: Outcome): Message {
  if (status !== 'stopped') return message(`outcome.${status}`)
  if (objective === null) return message('outcome.nothingFound')
  if (bound === objective) return message(isQueueUnsettled ? 'outcome.stoppedInQueue' : 'outcome.stoppedInTies')
  const stopped =
    bound === null ? message('outcome.stoppedUnbounded') : message('outcome.stopped', { gap: minus(bound, objective) })
  return isQueueUnsettled ? message('outcome.queueUnsettled', { stopped }) : stopped
}

export function describeTotals({ objective, winners, vacant }: Outcome): Message | null {
  if (objective === null) return null
  const totalRent = revenueOf({ winners })
  const count = new Set(winners.map(({ bidder }) => bidder)).size
  return message('outcome.totals', { totalRent, winners: count, vacant: vacant.length })
}

/** What is used of a limit, beside the limit. */
export function describeMeter(building: Building, { limit, used }: Meter): Message {
  const { side, amount } = limit
  if (limit.kind === 'share')
    return message(`meter.share.${side}`, { used: shareOf(building, used), limit: shareOf(building, amount) })
  if (side === 'min') return message('meter.atLeast', { used, limit: amount })
  const unit =
    limit.kind === 'shaft'
      ? building.labels.unit(limit.utility)
      : message(limit.kind === 'rescue' ? 'unit.persons' : 'unit.spaces')
  return message('meter.of', { used, limit: amount, unit })
}
