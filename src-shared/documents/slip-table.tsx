import type { ReactNode } from 'react'
import { designOf } from '../auction/designs'
import type { Design } from '../auction/designs/design'
import { isShownFrozen, shownStatus, wins } from '../auction/state/round-facts'
import { highestOf, lowestOf, minus, ZERO_CENTS } from '../basics/cents'
import type { Cents } from '../basics/units'
import { bidKey, identityOf, standingOn, termsOf, type StandingBid } from '../bids/bid'
import { isAtCap } from '../bids/bidding'
import { chargesInWords } from '../building/charges'
import { message, type Message } from '../messages'
import { BidCell, SignHere } from './bidder-parts'
import { Table, type Column, type DocumentSource } from './parts'
import type { SlipFacts } from './slip-facts'

const MOST_BLANK_ROWS = 3

/** A standing bid, or an empty row for a new one. */
type Row = StandingBid | null

function leastTitle({ startsAfresh, ask }: Design): 'column.price' | 'column.ask' | 'column.keepsAlive' {
  if (startsAfresh) return 'column.price'
  return ask ? 'column.ask' : 'column.keepsAlive'
}

/** What a bid's ceiling raised in this round and, where the bid can still be raised, what is left. */
function ceilingInWords({ round, mayBid, rights }: SlipFacts, bid: StandingBid): Message[] {
  const { bidder, space, rent, ceiling } = bid
  if (!ceiling) return []
  const from = standingOn(round.book, bidder, space)?.rent ?? rent
  // An amendment since then has its own sentence on the slip.
  const wasRaised = from < rent && standingOn(round.closed ?? round.book, bidder, space)?.rent === rent
  const raised = wasRaised ? [message('ceiling.raised', { from })] : []
  if (rent >= ceiling) return [...raised, message('ceiling.reached', { ceiling })]
  if (!mayBid || bid.frozen) return raised
  const { cap } = rights.raiseOf({ ...termsOf(bid), least: null })
  const left = highestOf(ZERO_CENTS, minus(lowestOf(ceiling, cap), rent))
  return [...raised, message(cap < ceiling ? 'ceiling.leftUnderLimit' : 'ceiling.left', { ceiling, left })]
}

function resultColumns(source: DocumentSource, { round, bids, hasNext, mayBid, hasOrder }: SlipFacts): Column<Row>[] {
  const { auction, words } = source
  const { t, money } = words
  // Once every bid has lost for good, it no longer matters which were frozen.
  const hasStatus = hasNext || bids.some((bid) => wins(round, bid))
  const statusColumn: Column<Row> = { title: t('column.status'), cell: (bid) => bid && statusCell(bid) }
  const statusCell = (bid: StandingBid): ReactNode => {
    const frozenMark = isShownFrozen(auction, bid) ? `, ${t('status.frozen').toLowerCase()}` : ''
    if (wins(round, bid)) return <strong>{t('status.winning') + frozenMark}</strong>
    return t(hasNext && !designOf(auction).keepsLosers ? 'status.lapsed' : `status.${shownStatus(auction, round, bid)}`)
  }
  const preferenceColumn: Column<Row> = {
    title: t('column.preference'),
    kind: mayBid ? 'digit' : 'number',
    cell: (bid) => bid?.preference,
  }
  return [
    {
      title: t('column.space'),
      cell: (bid) => (bid ? <BidCell source={source} bid={bid} /> : <small>{t('slip.newSpace')}</small>),
    },
    { title: t('slip.yourBid'), kind: 'number', cell: (bid) => bid && money(bid.rent) },
    ...(hasStatus ? [statusColumn] : []),
    ...(hasOrder ? [preferenceColumn] : []),
  ]
}

function nextRoundColumns({ auction, words: { t, money } }: DocumentSource, facts: SlipFacts): Column<Row>[] {
  const design = designOf(auction)
  const leastCell = (bid: StandingBid): ReactNode => {
    const { least = null, isAboveCap } = facts.askedRaises.get(bid) ?? {}
    return (
      <>
        {least === null ? '–' : money(least) + (isAboveCap ? ' *' : '')}
        {facts.keptAliveByCeiling.includes(bid) && <small>{t('ceiling.byIt')}</small>}
      </>
    )
  }
  const newRentCell = (bid: Row): ReactNode => {
    if (bid && design.keepsAlive && isAtCap(auction, bid)) return <small>{t('status.atCap')}</small>
    return bid?.frozen ? <small>{t('slip.cannotRaise')}</small> : '€'
  }
  const leastColumn: Column<Row> = {
    title: t(leastTitle(design)),
    kind: 'number',
    cell: (bid) => bid && leastCell(bid),
  }
  return [
    ...((design.keepsAlive && !facts.isAllAtCap) || design.ask ? [leastColumn] : []),
    { title: t('slip.newBid', { round: facts.round.number + 1 }), kind: 'write', cell: newRentCell },
  ]
}

/** A bidder's bids on his slip, with room for those of the next round. */
export function SlipTable({
  source,
  facts,
  guidanceOn,
}: {
  source: DocumentSource
  facts: SlipFacts
  guidanceOn?: (bid: StandingBid) => string
}): ReactNode {
  const { words } = source
  const { t, say } = words
  const { round, bids, mayBid, rights } = facts
  const blanks = Array<null>(mayBid ? Math.min(MOST_BLANK_ROWS, rights.spacesLeft) : 0).fill(null)
  if (bids.length + blanks.length === 0) return null

  const dueOn = (bid: StandingBid): Cents =>
    round.outcome?.winners.find((winner) => bidKey(winner) === bidKey(identityOf(bid)))?.pays ?? bid.rent
  const capOnSpace = ({ space, use }: StandingBid): string | false => {
    const spaceCap = rights.capOn(space, use)
    return spaceCap < Math.min(rights.cap, rights.limit) && t('place.cap', { cap: spaceCap })
  }
  const noteOn = (bid: StandingBid): ReactNode => {
    const ceiling = ceilingInWords(facts, bid).map(say).join(' ')
    const canBeDue = facts.hasNext || wins(round, bid)
    const charges = canBeDue ? chargesInWords(bid.use, bid.space.area, dueOn(bid)).map(say) : []
    const remarks = [...charges, mayBid && capOnSpace(bid), guidanceOn?.(bid)].filter(Boolean).join(' ')
    if (!ceiling) return remarks
    return (
      <>
        {remarks} <strong>{ceiling}</strong>
      </>
    )
  }
  return (
    <Table
      className={facts.hasOrder ? 'form with-order' : 'form'}
      rows={[...bids, ...blanks]}
      noteOf={(bid) => bid && noteOn(bid)}
      columns={[...resultColumns(source, facts), ...(mayBid ? nextRoundColumns(source, facts) : [])]}
      foot={
        mayBid && (
          <>
            {facts.toRaiseByHand.length > 0 && <p className="tick">{t('slip.raiseAll')}</p>}
            <SignHere source={source} />
          </>
        )
      }
    />
  )
}
