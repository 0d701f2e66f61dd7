import type { ReactNode } from 'react'
import { revenueOf } from '../allocation/outcome'
import { amendmentsInWords } from '../auction/amending'
import { designOf } from '../auction/designs'
import type { Design } from '../auction/designs/design'
import { entryOfRound } from '../auction/history'
import { hasNextRound } from '../auction/phase'
import { raiseAfter, rightsIn } from '../auction/rights'
import { standingCode } from '../auction/standing'
import { bidsOf, type Round } from '../auction/state'
import { bookAfter } from '../auction/state/amendments'
import { fingerprintAt } from '../auction/state/events'
import { isShownFrozen, shownStatus, wins } from '../auction/state/round-facts'
import { highestOf, ZERO_CENTS } from '../basics/cents'
import { sum, unique } from '../basics/lists'
import type { Cents } from '../basics/units'
import { bidKey, identityOf, type StandingBid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { isAtCap } from '../bids/bidding'
import { spaceWithArea } from '../bids/describe'
import { boundsInWords } from '../bids/rights'
import { chargesInWords } from '../building/charges'
import { message } from '../messages'
import { ok, type Result } from '../messages/result'
import { Addressee, BidCell, SignHere } from './bidder-parts'
import { guideFor, type Guide } from './guidance'
import { nextRoundRules } from './next-round'
import { sheets, type ComposedDocument, type PagesInput } from './pages'
import { Letterhead, Lines, Table, type Column, type DocumentSource } from './parts'
import { ceilingNotes, queueNotes } from './slip-notes'

const MOST_BLANK_ROWS = 3

function leastTitle({ startsAfresh, ask }: Design): 'column.price' | 'column.ask' | 'column.keepsAlive' {
  if (startsAfresh) return 'column.price'
  return ask ? 'column.ask' : 'column.keepsAlive'
}

/** One bidder's own result, which is also his form for the next round. */
function Slip({
  source,
  round,
  bidder,
  guide,
}: {
  source: DocumentSource
  round: Round
  bidder: Bidder
  guide: Guide
}): ReactNode {
  const { auction, words } = source
  const { t, say, money } = words
  const bids = bookAfter(auction, round).get(bidder.id) ?? []
  const amendments = amendmentsInWords(auction, round, bidder.id)
  const winningBids = bids.filter((bid) => wins(round, bid))
  const hasNext = hasNextRound(auction, round)
  const nextRound = round.number + 1
  const rights = rightsIn(auction, nextRound, bidder.id)
  const design = designOf(auction)
  const raises = new Map(hasNext ? bids.map((bid) => [bid, raiseAfter(auction, round, bid)]) : [])
  const askedRaises = [...raises.values()].filter(({ least }) => least !== null)
  const isAllAtCap = bids.length > 0 && bids.every((bid) => isAtCap(auction, bid))
  const stepsTogether = sum(raises, ([{ rent }, { least }]) => (least ?? rent) - rent)
  const isRaisedByCeiling = (bid: StandingBid): boolean => {
    const step = raises.get(bid)?.step
    return !!step && (bid.ceiling ?? 0) >= step && stepsTogether <= rights.room
  }
  const bidsToRaise = bids.filter((bid) => (raises.get(bid)?.least ?? null) !== null && !isRaisedByCeiling(bid))
  const [cap, otherCap] = unique(askedRaises.filter(({ isAboveCap }) => isAboveCap).map((raise) => raise.cap))

  const eligibility = hasNext ? design.eligibility?.(auction, round, bidder.id) : undefined
  const mayBid = hasNext && eligibility !== 0 && rights.isAdmitted
  const asksPreference =
    round.queue !== undefined && !bidder.allOrNothing && bids.length + (mayBid ? rights.spacesLeft : 0) > 1
  const offersCeiling = rights.takesCeilings && bidsToRaise.length > 0 && !bids.some(({ ceiling }) => ceiling)
  const blanks = Array<null>(mayBid ? Math.min(MOST_BLANK_ROWS, rights.spacesLeft) : 0).fill(null)

  const keepsAlive = (bid: StandingBid): string => {
    const { least = null, isAboveCap } = raises.get(bid) ?? {}
    return least === null ? '–' : money(least) + (isAboveCap ? ' *' : '')
  }
  const dueOn = (bid: StandingBid): Cents =>
    round.outcome?.winners.find((winner) => bidKey(winner) === bidKey(identityOf(bid)))?.pays ?? bid.rent
  const capOnSpace = ({ space, use }: StandingBid): string | false => {
    const spaceCap = rights.capOn(space, use)
    return spaceCap < Math.min(rights.cap, rights.limit) && t('place.cap', { cap: spaceCap })
  }
  const guidance = (bid: StandingBid): string => (wins(round, bid) ? '' : guide(bid).map(say).join(' '))
  const remarks = (bid: StandingBid | null): string =>
    bid
      ? [
          ...ceilingNotes(round, bid, mayBid && !bid.frozen && !isAtCap(auction, bid)).map(say),
          ...chargesInWords(bid.use, bid.space.area, dueOn(bid)).map(say),
          mayBid && capOnSpace(bid),
          guidance(bid),
        ]
          .filter(Boolean)
          .join(' ')
      : ''
  const newRentCell = (bid: StandingBid | null): ReactNode => {
    if (bid && design.keepsAlive && isAtCap(auction, bid)) return <small>{t('status.atCap')}</small>
    if (bid && isRaisedByCeiling(bid)) return <small>{t('ceiling.keepsAlive')}</small>
    return bid?.frozen ? <small>{t('slip.cannotRaise')}</small> : '€'
  }
  const resultColumns: Column<StandingBid | null>[] = [
    {
      title: t('column.space'),
      cell: (bid) => (bid ? <BidCell source={source} bid={bid} /> : <small>{t('slip.newSpace')}</small>),
    },
    { title: t('slip.yourBid'), kind: 'number', cell: (bid) => bid && money(bid.rent) },
    {
      title: t('column.status'),
      cell: (bid) =>
        bid &&
        (wins(round, bid) ? (
          <strong>
            {t('status.winning') + (isShownFrozen(auction, bid) ? `, ${t('status.frozen').toLowerCase()}` : '')}
          </strong>
        ) : (
          t(hasNext && !design.keepsLosers ? 'status.lapsed' : `status.${shownStatus(auction, round, bid)}`)
        )),
    },
    ...(asksPreference
      ? [
          {
            title: t('column.preference'),
            kind: mayBid ? 'digit' : 'number',
            cell: (bid: StandingBid | null) => bid?.preference,
          } as const,
        ]
      : []),
  ]
  const nextRoundColumns: Column<StandingBid | null>[] = [
    ...((design.keepsAlive && !isAllAtCap) || design.ask
      ? [
          {
            title: t(leastTitle(design)),
            kind: 'number',
            cell: (bid: StandingBid | null) => bid && keepsAlive(bid),
          } as const,
        ]
      : []),
    {
      title: t('slip.newBid', { round: nextRound }),
      kind: 'write',
      cell: newRentCell,
    },
  ]
  const figures = {
    lots: winningBids.map(({ space }) => spaceWithArea(auction.building, space)),
    rent: revenueOf({ winners: round.outcome?.winners.filter((winner) => winner.bidder === bidder.id) ?? [] }),
  }
  const lost = hasNext ? 'slip.losing' : 'slip.lost'
  const verdict =
    winningBids.length > 0
      ? t(hasNext ? 'slip.winning' : 'slip.won', figures)
      : t(bids.length === 0 ? 'slip.noBids' : lost)
  const standing = [
    isAllAtCap && t('slip.atCap'),
    ...queueNotes(auction, round, bidder.id).map(say),
    mayBid && isAllAtCap && design.keepsAlive && t('slip.needDoNothing'),
    mayBid &&
      bidsToRaise.length === 0 &&
      bids.some(isRaisedByCeiling) &&
      t('ceiling.needNotCome', { round: nextRound }),
  ].filter(Boolean)
  return (
    <article className="sheet one-page" lang={words.language}>
      <Letterhead source={source} title={t('slip.title', { round: round.number })} date={entryOfRound(source, round)} />
      <Addressee source={source} bidder={bidder} code={mayBid ? standingCode(auction, nextRound, bidder) : undefined} />
      <p className="lead">{verdict}</p>
      {standing.length > 0 && <p>{standing.join(' ')}</p>}
      {eligibility !== undefined && (
        <p className="box">
          {mayBid
            ? t('slip.eligibility', { round: nextRound, lots: eligibility })
            : t('slip.notEligible', { round: nextRound })}
        </p>
      )}
      {hasNext && !rights.isAdmitted && <p className="box">{t('slip.notAdmitted')}</p>}
      {amendments.length > 0 && <p className="box">{amendments.map(say).join(' ')}</p>}
      {design.paysVickrey && winningBids.length > 0 && <p>{t('slip.vickrey')}</p>}
      {rights.freezes && rights.isAdmitted && bidsToRaise.length > 0 && (
        <p className="box">{t('slip.freezeWarning', { round: nextRound })}</p>
      )}
      {bids.length + blanks.length > 0 && (
        <Table
          className="form"
          rows={[...bids, ...blanks]}
          noteOf={remarks}
          columns={mayBid ? [...resultColumns, ...nextRoundColumns] : resultColumns}
          foot={
            mayBid && (
              <>
                {bidsToRaise.length > 0 && <p className="tick">{t('slip.raiseAll')}</p>}
                <SignHere words={words} />
              </>
            )
          }
        />
      )}
      {mayBid && cap !== undefined && (
        <p className="note">{`* ${otherCap === undefined ? t(rights.freezes ? 'slip.capped' : 'slip.cap', { cap }) : t(rights.freezes ? 'slip.cappedEach' : 'slip.capEach')}`}</p>
      )}
      {mayBid && stepsTogether > rights.room && askedRaises.length > 1 && (
        <p className="box">{t('slip.stepsAboveLimit', { room: highestOf(ZERO_CENTS, rights.room) })}</p>
      )}
      {bids.some(guidance) && <p className="note">{t('guidance.noPromise')}</p>}
      {mayBid && (
        <div className="whole next-round">
          <h2>{t('next.title', { round: nextRound })}</h2>
          <Lines
            lines={[
              ...nextRoundRules(auction, rights, { mayAddSpaces: rights.spacesLeft > 0, isAtCap: isAllAtCap }).map(say),
              asksPreference && `${t('preference.rewrite')} ${t('preference.effect')}`,
              offersCeiling && nextRound < auction.building.setup.auction.rounds && t('ceiling.ask'),
              bidder.allOrNothing && t('slip.allOrNothing'),
              ...boundsInWords(rights).map(say),
            ]}
          />
        </div>
      )}
    </article>
  )
}

export function slipPages(input: PagesInput<Round>): Result<ComposedDocument> {
  const { source, round } = input
  const { words } = source
  const guide = guideFor(source.auction, round, source.findings)
  const part = {
    title: words.t('slip.title', { round: round.number }),
    footer: fingerprintAt(entryOfRound(source, round)),
    watermark: round.published || round.outcome?.objective === null ? undefined : words.t('paper.draft'),
  }
  const done = source.findings.levels?.length ?? Infinity
  const total = bidsOf(round).length
  return ok({
    ...sheets(input, part, (bidderSource, bidder) => (
      <Slip source={bidderSource} round={round} bidder={bidder} guide={guide} />
    )),
    warnings: done < total ? [message('guidance.incomplete', { done, total })] : [],
  })
}
