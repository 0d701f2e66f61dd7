import type { ReactNode } from 'react'
import { revenueOf } from '../allocation/outcome'
import { designOf } from '../auction/designs'
import type { Round } from '../auction/state'
import { statusIn, wins } from '../auction/state/round-facts'
import { typeOf, type StandingBid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { capOf } from '../building/building'
import type { Guide } from './guidance'
import { hasNextRound, nextRoundRules } from './next-round'
import { entryOfRound, Letterhead, LINE_TO_FILL_IN, Lines, lotsText, Table, type Column, type Source } from './parts'

const MOST_BLANK_ROWS = 4

/** One bidder's own result, which is also his form for the next round. */
export function Slip({
  source,
  round,
  bidder,
  guide,
}: {
  source: Source
  round: Round
  bidder: Bidder
  guide: Guide
}): ReactNode {
  const { auction, words } = source
  const { t, say, money, area } = words
  const rules = auction.building.setup.auction
  const bids = round.closed?.get(bidder.id) ?? []
  const won = bids.filter((bid) => wins(round, bid))
  const [goesOn, next] = [hasNextRound(auction, round), round.number + 1]
  const cap = capOf(typeOf(auction.building, bidder))
  const design = designOf(auction)
  const least = (bid: StandingBid): number | null =>
    (goesOn
      ? (design.keepsAlive?.(auction, round, bid) ??
        design.ask?.(auction, round, bid.space, design.keepsLosers ? bid : undefined))
      : null) ?? null
  const eligibility = goesOn ? design.eligibility?.(auction, round, bidder.id) : undefined
  const mayBid = goesOn && eligibility !== 0
  // In the last round nothing is lost by freezing.
  const atRisk = design.keepsAlive && next < rules.rounds ? bids.filter((bid) => least(bid) !== null) : []
  const capped = atRisk.filter((bid) => (least(bid) ?? 0) > cap)
  const mayAdd =
    mayBid && (design.openEnded || next <= rules.newSpacesUntilRound) && !(bidder.allOrNothing && bids.length > 0)
  const blanks = Array<null>(
    mayAdd
      ? Math.max(0, Math.min(MOST_BLANK_ROWS, design.openEnded ? Infinity : rules.maxSpacesPerBidder - bids.length))
      : 0,
  ).fill(null)

  const terms = ({ space, use, shaft, extras }: StandingBid): string =>
    [area(space.area), use.id, ...(shaft ? [t('word.shaft', { shaft: shaft.id })] : []), ...extras].join(' · ')
  const keepsAlive = (bid: StandingBid): string => {
    const rent = least(bid)
    return rent === null ? '–' : money(rent) + (rent > cap ? ' *' : '')
  }
  const guidance = (bid: StandingBid): string => (wins(round, bid) ? '' : guide(bid).map(say).join(' '))
  const columns: Column<StandingBid | null>[] = [
    {
      title: t('column.space'),
      cell: (bid) =>
        bid ? (
          <>
            {lotsText(bid.space)}
            <small>{terms(bid)}</small>
            {guidance(bid) && <small>{guidance(bid)}</small>}
          </>
        ) : (
          <small>{t('slip.newSpace')}</small>
        ),
    },
    { title: t('slip.yourBid'), kind: 'number', cell: (bid) => bid && money(bid.rent) },
    {
      title: t('column.status'),
      cell: (bid) =>
        bid &&
        (wins(round, bid) ? (
          <strong>{t('status.winning') + (bid.frozen ? `, ${t('status.frozen').toLowerCase()}` : '')}</strong>
        ) : (
          t(goesOn && !design.keepsLosers ? 'status.lapsed' : `status.${statusIn(round, bid)}`)
        )),
    },
    ...(design.keepsAlive || design.ask
      ? [
          {
            title: t(design.startsAfresh ? 'column.price' : design.ask ? 'column.ask' : 'column.keepsAlive'),
            kind: 'number',
            cell: (bid: StandingBid | null) => bid && keepsAlive(bid),
          } as const,
        ]
      : []),
    {
      title: t('slip.newBid', { round: next }),
      kind: 'write',
      cell: (bid) => (bid?.frozen ? <small>{t('slip.cannotRaise')}</small> : '€'),
    },
  ]
  const figures = {
    lots: won.map(({ space }) => lotsText(space)),
    rent: revenueOf({ winners: round.outcome?.winners.filter((winner) => winner.bidder === bidder.id) ?? [] }),
  }
  const verdict =
    won.length > 0
      ? t(goesOn ? 'slip.winning' : 'slip.won', figures)
      : t(bids.length === 0 ? 'slip.noBids' : goesOn ? 'slip.losing' : 'slip.lost')
  return (
    <article className="sheet" lang={words.language}>
      <Letterhead source={source} title={t('slip.title', { round: round.number })} date={entryOfRound(source, round)} />
      <p className="addressee">
        <strong>{bidder.name}</strong>
        <br />
        {[
          `${t('column.bidder')} ${bidder.id}`,
          bidder.type,
          bidder.allOrNothing && t('column.allOrNothing').toLowerCase(),
          t('slip.private'),
        ]
          .filter(Boolean)
          .join('  ·  ')}
      </p>
      <p className="lead">{verdict}</p>
      {eligibility !== undefined && (
        <p className="box">
          {mayBid ? t('slip.eligibility', { round: next, lots: eligibility }) : t('slip.notEligible', { round: next })}
        </p>
      )}
      {design.paysVickrey && won.length > 0 && <p>{t('slip.vickrey')}</p>}
      {atRisk.length > 0 && <p className="box">{t('slip.freezeWarning', { round: next })}</p>}
      {bids.length + blanks.length > 0 && (
        <Table className="form" rows={[...bids, ...blanks]} columns={mayBid ? columns : columns.slice(0, 3)} />
      )}
      {bids.some((bid) => (least(bid) ?? 0) > cap) && (
        <p className="note">{`* ${t(capped.length > 0 ? 'slip.capped' : 'slip.cap', { cap })}`}</p>
      )}
      {bids.some(guidance) && <p className="note">{t('guidance.noPromise')}</p>}
      {mayBid && (
        <div className="whole">
          <h2>{t('next.title', { round: next })}</h2>
          <Lines
            lines={[
              ...nextRoundRules(auction, round, mayAdd).map(say),
              bidder.allOrNothing && t('slip.allOrNothing'),
              cap < Infinity && t('slip.cap', { cap }),
            ]}
          />
          <p className="sign-here">{`${t('slip.binding')}  ${LINE_TO_FILL_IN}`}</p>
        </div>
      )}
    </article>
  )
}
