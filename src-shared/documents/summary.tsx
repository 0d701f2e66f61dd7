import type { ReactNode } from 'react'
import { shareOf } from '../allocation/describe'
import { checkedAllocationOf, describeFallback } from '../auction/designs/market'
import { holderOf, lettingOf } from '../auction/letting/letting'
import { lettingMeters } from '../auction/letting/limits'
import type { Round } from '../auction/state'
import { courseOf } from '../auction/state/round-facts'
import { describePhase } from '../auction/validation'
import { assertDefined } from '../basics/assert'
import { times } from '../basics/cents'
import { unique } from '../basics/lists'
import { centsPerM2, type Area, type Cents } from '../basics/units'
import { message } from '../messages'
import { fail, type Result } from '../messages/result'
import { BuildingPicture } from '../plan/BuildingPicture'
import { paintOf } from '../plan/palette'
import { PAGE_WIDTH } from '../plan/PlanDrawing'
import { PlanKey, TypeSwatches } from '../plan/PlanKey'
import { countBidders, LimitTable } from './account-parts'
import { isFinal } from './request'
import { single, type ComposedDocument, type PagesInput } from './pages'
import { footerOf, Letterhead, Table, type Column, type DocumentSource } from './parts'
import { rentByFloor, rentByType, rentFigures, type RentFigures } from './rent-figures'

const MONTHS = 12
/** In CSS pixels. */
const PICTURE_HEIGHT = 560
const CHART_HEIGHT = 110
const MOST_BARS = 8

function RentTable({
  source: {
    auction: { building },
    words,
  },
  title,
  rows,
  hasVacancy,
}: {
  source: DocumentSource
  title: string
  rows: readonly RentFigures[]
  hasVacancy?: boolean
}): ReactNode {
  const { t, say, money, area, number, percent } = words
  const perM2 = (amount: Cents, over: Area): string => (over > 0 ? money(centsPerM2(amount, over)) : '–')
  const column = (name: string, cell: (row: RentFigures) => string): Column<RentFigures> => ({
    title: name,
    kind: 'number',
    cell,
  })
  return (
    <Table
      className="small rents"
      rows={rows}
      columns={[
        { title, cell: ({ name }) => say(name) },
        column(t('screen.spaces'), (row) => number(row.spaces)),
        column(t('board.let'), (row) => area(row.area)),
        ...(hasVacancy
          ? []
          : [column(t('board.share'), (row) => percent(Math.round(10 * shareOf(building, row.area)) / 10))]),
        hasVacancy
          ? column(t('letting.vacant'), (row) => area(row.vacant))
          : column(t('paper.monthlyRent'), (row) => money(row.rent)),
        column(t('board.rentPerM2'), (row) => perM2(row.rent, row.area)),
        column(t('board.reservePerM2'), (row) => perM2(row.reserve, row.area)),
        column(t('board.above'), ({ rent, reserve }) =>
          reserve > 0 ? percent(Math.round((100 * (rent - reserve)) / reserve)) : '–',
        ),
      ]}
    />
  )
}

/** A bar for each round. Of a long auction it shows rounds at even steps, the first and the last among them. */
function RoundsChart({ source: { auction, words } }: { source: DocumentSource }): ReactNode {
  const course = courseOf(auction)
  const count = Math.min(MOST_BARS, course.length)
  const shown = Array.from({ length: count }, (_, i) =>
    assertDefined(course[Math.round((i * (course.length - 1)) / (count - 1 || 1))]),
  )
  const highestRent = Math.max(1, ...shown.map(({ totalRent }) => totalRent))
  return (
    <div className="bars">
      {shown.map(({ round, totalRent }) => (
        <div key={round}>
          {words.money(totalRent)}
          <i style={{ height: (CHART_HEIGHT * totalRent) / highestRent }} />
          <span>{words.t('word.round', { round })}</span>
        </div>
      ))}
    </div>
  )
}

/** For the board: what the building brings, on two pages that name nobody. */
export function summaryPages({ source, round }: PagesInput<Round>): Result<ComposedDocument> {
  const { auction, entries, words } = source
  const { building } = auction
  const { t, money, percent } = words
  const checked = checkedAllocationOf(auction, round)
  if (!checked || auction.cancelled) return fail(describePhase(auction))
  const letting = isFinal(auction, round) ? lettingOf(auction) : undefined
  const placements = letting ? [...letting.holdings, ...letting.vacant] : checked.placements
  const meters = letting ? lettingMeters(auction, letting) : checked.meters
  const spaces = placements.map(({ space, tenant }) => ({ space, paint: paintOf(building, tenant?.type) }))
  const totals = rentFigures(building, message('board.all'), placements)
  const last = assertDefined(entries.at(-1))
  const fallback = describeFallback(auction, round)
  const typeKeptVacant =
    totals.vacant > 0 && building.types.all.find(({ vacantCounts, minShare }) => vacantCounts && minShare)
  const state = letting
    ? t('board.signed', { done: letting.signed.size, total: unique(letting.holdings.map(holderOf)).length })
    : t('board.provisional', { round: round.number })
  const headline = [
    [money(times(MONTHS, totals.rent)), t('board.yearly')],
    [money(totals.rent), t('board.monthly')],
    [percent(Math.round(10 * shareOf(building, totals.vacant)) / 10), t('board.vacancy', { area: totals.vacant })],
  ]
  const body = (
    <>
      <article className="one-page">
        <Letterhead source={source} title={t('board.title')} date={last} />
        <p>{`${t('board.lead', { bidders: countBidders(auction), area: building.area, spaces: totals.spaces })} ${state}`}</p>
        <div className="headline">
          {headline.map(([figure, name]) => (
            <p key={name}>
              <strong>{figure}</strong>
              {name}
            </p>
          ))}
        </div>
        <h2>{t('board.byType')}</h2>
        <RentTable source={source} title={t('column.type')} rows={[...rentByType(building, placements), totals]} />
        <p className="note">
          {t(building.freeLots.length < building.lots.all.length ? 'board.bareOfNew' : 'board.bare')}
        </p>
        <LimitTable
          source={source}
          title={t('meter.quotas')}
          meters={meters.filter(({ limit }) => limit.kind !== 'shaft' && limit.kind !== 'rescue')}
        />
        {typeKeptVacant && (
          <p className="note">{t('board.keptFree', { type: building.labels.type(typeKeptVacant.id) })}</p>
        )}
        {fallback && <p className="note">{words.say(fallback)}</p>}
        <h2>{t('board.rounds')}</h2>
        <RoundsChart source={source} />
      </article>
      <article className="sheet one-page">
        <h2>{t('board.byFloor')}</h2>
        <RentTable source={source} title={t('column.floor')} rows={rentByFloor(building, placements)} hasVacancy />
        <BuildingPicture
          building={building}
          overlay={{ spaces }}
          words={words}
          width={PAGE_WIDTH}
          height={PICTURE_HEIGHT}
          textSize={10}
        />
        <PlanKey floors={building.floors} words={words} isBare>
          <TypeSwatches building={building} words={words} />
        </PlanKey>
      </article>
    </>
  )
  const watermark = letting ? undefined : t('paper.draft')
  return single({ title: t('board.title'), words, body, footer: footerOf(source, last), numbered: true, watermark })
}
