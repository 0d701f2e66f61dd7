import { Fragment, type ReactNode } from 'react'
import { describeObstacle } from '../allocation/describe'
import { hasFixedRounds } from '../auction/designs'
import { entryOfRound } from '../auction/history'
import { hasNextRound } from '../auction/phase'
import { countPriorityChanges } from '../auction/queue-changes'
import { roundRightsIn } from '../auction/rights'
import type { Round } from '../auction/state'
import { amendmentsFor } from '../auction/state/amendments'
import type { Floor } from '../building/building'
import { FloorDrawing } from '../plan/FloorDrawing'
import { PlanKey, TypeSwatches } from '../plan/PlanKey'
import { spaceColumns } from './columns'
import { capRules, nextRoundRules } from './next-round'
import { Letterhead, Lines, sealFooterOf, Table, type PrintRun, type DocumentSource } from './parts'
import { publicResultOf, shownSpaces, type PublicResult } from './public-result'

function FloorResult({
  source,
  result,
  floor,
}: {
  source: DocumentSource
  result: PublicResult
  floor: Floor
}): ReactNode {
  const { auction, words } = source
  const { t, money, area } = words
  const spaces = shownSpaces(auction.building, result, words).filter(({ space }) => space.floor === floor)
  const bids = new Map(result.allocation?.bidsPerLot)
  return (
    <section>
      <div className="whole">
        <h2>{words.say(floor.label)}</h2>
        <FloorDrawing words={words} building={auction.building} floor={floor} overlay={{ spaces }} />
      </div>
      <Table
        className="small"
        rows={spaces}
        columns={[
          ...spaceColumns(source),
          {
            title: t('column.type'),
            cell: ({ type }) => (type ? words.say(auction.building.labels.type(type)) : t('word.vacant')),
          },
          { title: t('column.area'), kind: 'number', cell: ({ space }) => area(space.area) },
          {
            title: t('paper.monthlyRent'),
            kind: 'number',
            cell: ({ rent }) => (rent === undefined ? '–' : money(rent)),
          },
        ]}
      />
      <p className="note">
        <strong>{t('plan.demand')}</strong>{' '}
        {floor.lots.map(({ id }, i) => (
          <Fragment key={id}>
            {i > 0 && '  ·  '}
            <span className="unbroken">{`${id}:\u00a0${bids.get(id) ?? 0}`}</span>
          </Fragment>
        ))}
      </p>
    </section>
  )
}

/** The public account of a round. */
export function handout(source: DocumentSource, round: Round): PrintRun {
  const { auction, words } = source
  const { t, say } = words
  const { building } = auction
  const result = publicResultOf(auction, round)
  const { allocation, fallback, prices } = result
  const entry = entryOfRound(source, round)
  const title = say({
    key: hasFixedRounds(building.setup) ? 'handout.title' : 'handout.titleOpen',
    values: { round: round.number, rounds: building.setup.auction.rounds },
  })
  const amendments = amendmentsFor(auction, round.number).length
  const priorityChanges = countPriorityChanges(auction, round.number)
  const unproven = [t('handout.unproven'), round.outcome?.isQueueUnsettled && t('slip.queueUnsettled')]
  const nextRights = roundRightsIn(auction, round.number + 1)
  const nextRules = [...nextRoundRules(auction, nextRights), ...(nextRights.freezes ? capRules(building.setup) : [])]
  const infeasible = round.outcome?.status === 'infeasible'
  const count = allocation?.spaces.filter(({ rent }) => rent !== undefined).length ?? 0
  const body = (
    <>
      <Letterhead source={source} title={title} date={entry} />
      <p className="lead">
        {allocation
          ? t('handout.lead', { count, rent: allocation.totalRent, vacant: allocation.spaces.length - count })
          : t(infeasible ? 'outcome.infeasible' : 'handout.own')}{' '}
        {!infeasible && t(hasNextRound(auction, round) ? 'handout.provisional' : 'handout.final')}
      </p>
      {infeasible && (
        <Lines lines={round.outcome?.obstacles.map((obstacle) => say(describeObstacle(building, obstacle))) ?? []} />
      )}
      {fallback && <p className="box">{say(fallback)}</p>}
      {amendments > 0 && <p className="box">{t('handout.amended', { count: amendments })}</p>}
      {priorityChanges > 0 && <p className="box">{t('handout.priorities', { count: priorityChanges })}</p>}
      {round.accepted && <p className="box">{unproven.filter(Boolean).join(' ')}</p>}
      {hasNextRound(auction, round) && (
        <>
          <h2>{t('next.title', { round: round.number + 1 })}</h2>
          <Lines lines={nextRules.map(say)} />
        </>
      )}
      {prices && (
        <>
          <h2>{t('handout.prices', { round: round.number + 1 })}</h2>
          <div className="prices">
            {prices.map(({ lot, price }) => (
              <p key={lot}>
                <span>{lot}</span>
                {words.money(price)}
              </p>
            ))}
          </div>
        </>
      )}
      {allocation && (
        <>
          <h2>{t('handout.reading')}</h2>
          <p>{t('handout.howToRead')}</p>
          <PlanKey floors={building.floors} words={words}>
            <TypeSwatches building={building} words={words} />
          </PlanKey>
          {building.floors.map(
            (floor) =>
              floor.lots.length > 0 && <FloorResult key={floor.id} source={source} result={result} floor={floor} />,
          )}
        </>
      )}
    </>
  )
  return {
    title,
    words,
    body,
    footer: sealFooterOf(source, entry),
    numbered: true,
    watermark: round.published || infeasible ? undefined : t('paper.draft'),
  }
}
