import type { ReactNode } from 'react'
import { revenueOf } from '../allocation/outcome'
import { entryIn } from '../allocation/queue'
import { amendmentsInWords } from '../auction/amending'
import { designOf } from '../auction/designs'
import { entryOfRound } from '../auction/history'
import { standingCode } from '../auction/standing'
import { bidsOf, type Auction, type Round } from '../auction/state'
import { fingerprintAt } from '../auction/state/events'
import { wins } from '../auction/state/round-facts'
import { highestOf, ZERO_CENTS } from '../basics/cents'
import { unique } from '../basics/lists'
import type { StandingBid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { spaceWithArea } from '../bids/describe'
import { openCeilingOf } from '../bids/instructions'
import { boundsInWords } from '../bids/rights'
import { placeInWords } from '../explanation/queue-reasons'
import { message, type Message } from '../messages'
import { ok, type Result } from '../messages/result'
import { Addressee } from './bidder-parts'
import { ClosingLetter, getsClosingLetter } from './closing-letter'
import { guideFor, type Guide } from './guidance'
import { nextRoundRules } from './next-round'
import { sheets, type ComposedDocument, type PagesInput } from './pages'
import { Letterhead, Lines, type DocumentSource } from './parts'
import { slipFactsOf, type SlipFacts } from './slip-facts'
import { SlipTable } from './slip-table'

function verdictOf({ building }: Auction, { round, bids, hasNext }: SlipFacts, bidder: Bidder): Message {
  const winningBids = bids.filter((bid) => wins(round, bid))
  if (bids.length === 0) return message('slip.noBids')
  if (winningBids.length === 0) return message(hasNext ? 'slip.losing' : 'slip.lost')
  return message(hasNext ? 'slip.winning' : 'slip.won', {
    lots: winningBids.map(({ space }) => spaceWithArea(building, space)),
    rent: revenueOf({ winners: round.outcome?.winners.filter((winner) => winner.bidder === bidder.id) ?? [] }),
  })
}

/** His place in the queue, and whether the cap or his ceilings spare him the next visit to a desk. */
function positionOf(auction: Auction, facts: SlipFacts, bidder: Bidder): Message[] {
  const { round, mayBid, isAllAtCap } = facts
  const entry = entryIn(round.queue, bidder.id)
  const needNotCome = facts.keptAliveByCeiling.length > 0 && facts.toRaiseByHand.length === 0
  return [
    ...(isAllAtCap ? [message('slip.atCap')] : []),
    ...(entry ? [placeInWords(entry)] : []),
    ...(round.outcome?.isQueueUnsettled ? [message('slip.queueUnsettled')] : []),
    ...(mayBid && isAllAtCap && designOf(auction).keepsAlive ? [message('slip.needDoNothing')] : []),
    ...(mayBid && needNotCome ? [message('ceiling.needNotCome', { round: round.number + 1 })] : []),
  ]
}

/** The footnote to each least rent that is more than the bidder may bid. */
function aboveCapNote({ askedRaises, rights: { freezes } }: SlipFacts): Message | undefined {
  const [cap, otherCap] = unique([...askedRaises.values()].flatMap((raise) => (raise.isAboveCap ? raise.cap : [])))
  if (cap === undefined) return undefined
  if (otherCap === undefined) return message(freezes ? 'slip.capped' : 'slip.cap', { cap })
  return message(freezes ? 'slip.cappedEach' : 'slip.capEach')
}

function NextRound({ source, facts, bidder }: { source: DocumentSource; facts: SlipFacts; bidder: Bidder }): ReactNode {
  const { auction, words } = source
  const { t, say } = words
  const { bids, rights, isAllAtCap } = facts
  const hasRoundsLeft = rights.round < auction.building.setup.auction.rounds
  const offersCeiling =
    rights.takesCeilings && hasRoundsLeft && facts.toRaiseByHand.length > 0 && !bids.some(({ ceiling }) => ceiling)
  const order = [
    t('preference.rewrite'),
    bids.some(({ preference }) => !preference) && t('preference.unnumbered'),
    t('preference.effect'),
  ]
  return (
    <div className="whole next-round">
      <h2>{t('next.title', { round: rights.round })}</h2>
      <Lines
        lines={[
          ...nextRoundRules(auction, rights, { mayAddSpaces: rights.spacesLeft > 0, isAtCap: isAllAtCap }).map(say),
          facts.hasOrder && order.filter(Boolean).join(' '),
          offersCeiling && t('ceiling.ask'),
          bids.some((bid) => !bid.frozen && openCeilingOf(bid)) && t('ceiling.change'),
          bidder.allOrNothing && t('slip.allOrNothing'),
          ...boundsInWords(rights).map(say),
        ]}
      />
    </div>
  )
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
  const { t, say } = words
  const facts = slipFactsOf(auction, round, bidder)
  const { bids, hasNext, mayBid, rights, eligibility } = facts
  const nextRound = round.number + 1
  const amendments = amendmentsInWords(auction, round, bidder.id)
  const position = positionOf(auction, facts, bidder)
  const capNote = aboveCapNote(facts)
  const guidanceOn = (bid: StandingBid): string => (wins(round, bid) ? '' : guide(bid).map(say).join(' '))
  return (
    <article className="sheet one-page" lang={words.language}>
      <Letterhead source={source} title={t('slip.title', { round: round.number })} date={entryOfRound(source, round)} />
      <Addressee source={source} bidder={bidder} code={mayBid ? standingCode(auction, nextRound, bidder) : undefined} />
      <p className="lead">{say(verdictOf(auction, facts, bidder))}</p>
      {position.length > 0 && <p>{position.map(say).join(' ')}</p>}
      {eligibility !== undefined && (
        <p className="box">
          {mayBid
            ? t('slip.eligibility', { round: nextRound, lots: eligibility })
            : t('slip.notEligible', { round: nextRound })}
        </p>
      )}
      {hasNext && !rights.isAdmitted && <p className="box">{t('slip.notAdmitted')}</p>}
      {amendments.length > 0 && <p className="box">{amendments.map(say).join(' ')}</p>}
      {designOf(auction).paysVickrey && bids.some((bid) => wins(round, bid)) && <p>{t('slip.vickrey')}</p>}
      {rights.freezes && rights.isAdmitted && facts.toRaiseByHand.length > 0 && (
        <p className="box">{t('slip.freezeWarning', { round: nextRound })}</p>
      )}
      <SlipTable source={source} facts={facts} guidanceOn={guidanceOn} />
      {mayBid && capNote && <p className="note">{`* ${say(capNote)}`}</p>}
      {mayBid && facts.areStepsAboveLimit && facts.askedRaises.size > 1 && (
        <p className="box">{t('slip.stepsAboveLimit', { room: highestOf(ZERO_CENTS, rights.room) })}</p>
      )}
      {bids.some(guidanceOn) && <p className="note">{t('guidance.noPromise')}</p>}
      {mayBid && <NextRound source={source} facts={facts} bidder={bidder} />}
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
    ...sheets(input, part, (bidderSource, bidder) =>
      getsClosingLetter(source.auction, round, bidder) ? (
        <ClosingLetter source={bidderSource} round={round} bidder={bidder} />
      ) : (
        <Slip source={bidderSource} round={round} bidder={bidder} guide={guide} />
      ),
    ),
    warnings: done < total ? [message('guidance.incomplete', { done, total })] : [],
  })
}
