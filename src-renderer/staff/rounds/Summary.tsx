import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { rentDue, type CheckedAllocation } from '@shared/allocation/check'
import { describeObstacle, describeStatus, shareOf } from '@shared/allocation/describe'
import { describeFallback } from '@shared/auction/designs/market'
import { bidsOf, type Auction, type Round } from '@shared/auction/state'
import { changesSinceWithdrawn } from '@shared/auction/state/round-facts'
import { sum } from '@shared/basics/lists'
import { spacesToBidOn } from '@shared/building/suitability'
import { countSpaces } from '@shared/building/valid-spaces'

interface Props {
  readonly auction: Auction
  readonly round: Round | undefined
  readonly checked: CheckedAllocation | null
  /** The allocation is the best so far of a search that goes on. */
  readonly live: boolean
}

function BuildingFacts({ auction: { building, bidders }, round }: Pick<Props, 'auction' | 'round'>): ReactNode {
  const { t, say } = useWords()
  const spaces = countSpaces(building)
  return (
    <div>
      <p className="figure">
        {round ? t('word.bids', { count: bidsOf(round).length }) : t('word.bidders', { count: bidders.all.length })}
      </p>
      <p className="soft">
        {spaces.ok
          ? t('summary.building', {
              lots: building.lots.all.length,
              area: building.area,
              spaces: spacesToBidOn(building).length,
            })
          : spaces.problems.map(say)}
      </p>
    </div>
  )
}

export function Summary({ auction, round, checked, live }: Props): ReactNode {
  const { t, say, money } = useWords()
  const { building } = auction
  const outcome = live ? null : round?.outcome
  const fallback = round && outcome && describeFallback(auction, round)
  const vacant = sum(checked?.placements ?? [], ({ space, tenant }) => (tenant ? 0 : space.area))
  const due = sum(checked?.placements ?? [], rentDue)
  const winners = new Set(checked?.placements.flatMap(({ tenant }) => tenant?.bid.bidder ?? [])).size
  const obstacles = outcome?.obstacles.map((obstacle, i) => <p key={i}>{say(describeObstacle(building, obstacle))}</p>)
  return (
    <section className="padded stack scrolls summary" aria-label={t('summary.label')}>
      {checked ? (
        <div>
          <p>
            <span className="figure">{money(due)}</span> <span className="soft">{t('summary.aMonth')}</span>
          </p>
          <p className="soft">{t('summary.figures', { winners, vacant: shareOf(building, vacant) })}</p>
          {due !== checked.totalRent && <p className="soft">{t('summary.vickrey', checked)}</p>}
          {checked.objective !== checked.totalRent && (
            <p className="soft">{t('summary.objective', { objective: checked.objective })}</p>
          )}
        </div>
      ) : (
        <BuildingFacts auction={auction} round={round} />
      )}
      {live && <Callout tone="info">{t('summary.live')}</Callout>}
      {outcome && (
        <Callout tone={({ optimal: 'done', stopped: 'warning', infeasible: 'problem' } as const)[outcome.status]}>
          <p>{say(describeStatus(outcome))}</p>
          {round?.accepted && <p>{t('summary.accepted')}</p>}
          {!fallback && obstacles}
        </Callout>
      )}
      {outcome && round?.withdrawn && (
        <Callout tone="warning">
          <strong>{t('changed.title')}</strong>
          {changesSinceWithdrawn(round).length === 0 && <p>{t('changed.nobody')}</p>}
          {changesSinceWithdrawn(round).map((change, i) => (
            <p key={i}>{say(change)}</p>
          ))}
        </Callout>
      )}
      {fallback && (
        <Callout tone="warning">
          <p>{say(fallback)}</p>
          {obstacles}
        </Callout>
      )}
    </section>
  )
}
