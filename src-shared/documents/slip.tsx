import type { ReactNode } from 'react'
import { revenueOf } from '../allocation/outcome'
import { amendmentsInWords } from '../auction/amending'
import { designOf } from '../auction/designs'
import { entryOfRound } from '../auction/history'
import { hasNextRound } from '../auction/phase'
import { leastRentAfter, standingCode } from '../auction/standing'
import type { Round } from '../auction/state'
import { bookAfter } from '../auction/state/amendments'
import { shownStatus, wins } from '../auction/state/round-facts'
import { typeOf, type StandingBid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { spaceWithArea } from '../bids/describe'
import { capOf } from '../building/building'
import { mayAddSpace } from '../explanation/advice'
import { Addressee, BidCell, SignHere } from './bidder-parts'
import type { Guide } from './guidance'
import { nextRoundRules } from './next-round'
import { Letterhead, Lines, Table, type Column, type Source } from './parts'

const MOST_BLANK_ROWS = 3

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
  const { t, say, money } = words
  const rules = auction.building.setup.auction
  const bids = bookAfter(auction, round).get(bidder.id) ?? []
  const amendments = amendmentsInWords(auction, round, bidder.id)
  const won = bids.filter((bid) => wins(round, bid))
  const [goesOn, next] = [hasNextRound(auction, round), round.number + 1]
  const cap = capOf(typeOf(auction.building, bidder))
  const design = designOf(auction)
  const least = (bid: StandingBid): number | null => (goesOn ? leastRentAfter(auction, round, bid) : null)

  const eligibility = goesOn ? design.eligibility?.(auction, round, bidder.id) : undefined
  const mayBid = goesOn && eligibility !== 0
  // In the last round nothing is lost by freezing.
  const atRisk = design.keepsAlive && next < rules.rounds ? bids.filter((bid) => least(bid) !== null) : []
  const capped = atRisk.filter((bid) => (least(bid) ?? 0) > cap)
  const mayAdd = mayBid && mayAddSpace(auction, round, bidder)
  const blanks = Array<null>(
    mayAdd
      ? Math.max(0, Math.min(MOST_BLANK_ROWS, design.openEnded ? Infinity : rules.maxSpacesPerBidder - bids.length))
      : 0,
  ).fill(null)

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
            <BidCell source={source} bid={bid} />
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
          t(goesOn && !design.keepsLosers ? 'status.lapsed' : `status.${shownStatus(round, bid)}`)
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
    lots: won.map(({ space }) => spaceWithArea(auction.building, space)),
    rent: revenueOf({ winners: round.outcome?.winners.filter((winner) => winner.bidder === bidder.id) ?? [] }),
  }
  const verdict =
    won.length > 0
      ? t(goesOn ? 'slip.winning' : 'slip.won', figures)
      : t(bids.length === 0 ? 'slip.noBids' : goesOn ? 'slip.losing' : 'slip.lost')
  return (
    <article className="sheet" lang={words.language}>
      <Letterhead source={source} title={t('slip.title', { round: round.number })} date={entryOfRound(source, round)} />
      <Addressee source={source} bidder={bidder} code={mayBid ? standingCode(auction, next, bidder) : undefined} />
      <p className="lead">{verdict}</p>
      {eligibility !== undefined && (
        <p className="box">
          {mayBid ? t('slip.eligibility', { round: next, lots: eligibility }) : t('slip.notEligible', { round: next })}
        </p>
      )}
      {amendments.length > 0 && <p className="box">{amendments.map(say).join(' ')}</p>}
      {design.paysVickrey && won.length > 0 && <p>{t('slip.vickrey')}</p>}
      {atRisk.length > 0 && <p className="box">{t('slip.freezeWarning', { round: next })}</p>}
      {bids.length + blanks.length > 0 && (
        <Table className="form" rows={[...bids, ...blanks]} columns={mayBid ? columns : columns.slice(0, 3)} />
      )}
      {mayBid && bids.some((bid) => least(bid) !== null) && <p className="tick">{t('slip.raiseAll')}</p>}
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
          <SignHere words={words} />
        </div>
      )}
    </article>
  )
}
