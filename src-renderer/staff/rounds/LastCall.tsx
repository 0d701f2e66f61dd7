import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Dialog } from '@renderer/ui/Dialog'
import { useWords } from '@renderer/ui/language'
import { hasCome, isHandedInByCeiling, silentBidders } from '@shared/auction/attendance'
import { designOf } from '@shared/auction/designs'
import { desksStillOut } from '@shared/auction/desks'
import { bidsAboutToFreeze, raiseToKeepAlive } from '@shared/auction/rights'
import { absenteesOf } from '@shared/auction/robots'
import { roundBefore, type Auction, type Round } from '@shared/auction/state'
import { awaitsDraw } from '@shared/auction/state/lottery'
import { enteredIn, suspectBids } from '@shared/auction/state/round-facts'
import { ZERO_CENTS } from '@shared/basics/cents'
import type { StandingBid } from '@shared/bids/bid'
import { bidderLine, bidderOf, type Bidder } from '@shared/bids/bidder'
import { SpaceCell } from '../parts/SpaceCell'
import { TitledTable } from '../parts/TitledTable'
import { SuspectBids } from './SuspectBids'

function hasNoNewBids(auction: Auction, round: Round): boolean {
  return enteredIn(round).length === 0 && !auction.bidders.all.some(({ id }) => isHandedInByCeiling(auction, round, id))
}

/** Nobody can call a robot back to the desk. */
function peoplesFreezingBids(auction: Auction, round: Round): StandingBid[] {
  return bidsAboutToFreeze(auction, round).filter(({ bidder }) => !round.playedByRobots.has(bidder))
}

/** Those for whom a robot stands in from this round on. */
function newAbsentees(auction: Auction, round: Round): Bidder[] {
  return absenteesOf(auction).filter(({ id }) => !roundBefore(auction, round)?.playedByRobots.has(id))
}

function Bidders({
  title,
  bidders,
}: {
  title: `close.${'silentFirst' | 'silent' | 'present' | 'neverCame' | 'sentBack' | 'byCeiling' | 'standIns'}`
  bidders: readonly Bidder[]
}): ReactNode {
  const { t } = useWords()
  const nameOf = ({ name, representedBy }: Bidder): string =>
    [name, representedBy && t('bidders.represented', { name: representedBy })].filter(Boolean).join(' · ')
  const heading = t(title, { count: bidders.length })
  return (
    <TitledTable
      title={heading}
      rows={bidders}
      columns={[
        { title: t('column.bidder'), width: '110px', cell: ({ id }) => id },
        { title: t('column.name'), width: '1fr', cell: nameOf },
      ]}
    />
  )
}

function FreezingBids({
  title,
  auction,
  bids,
}: {
  title: 'close.freezing' | 'close.freezingAnyway'
  auction: Auction
  bids: readonly StandingBid[]
}): ReactNode {
  const { t, money } = useWords()
  const heading = t(title, { count: bids.length })
  return (
    <TitledTable
      title={heading}
      rows={bids}
      columns={[
        { title: t('column.bidder'), width: '2fr', cell: (bid) => bidderLine(bidderOf(auction, bid.bidder)) },
        { title: t('column.space'), width: '1fr', cell: (bid) => <SpaceCell space={bid.space} /> },
        { title: t('column.rent'), width: '110px', numeric: true, cell: (bid) => money(bid.rent) },
        {
          title: t('column.keepsAlive'),
          width: '150px',
          numeric: true,
          cell: (bid) => money(raiseToKeepAlive(auction, bid).least ?? ZERO_CENTS),
        },
      ]}
    />
  )
}

export function LastCall({
  auction,
  round,
  unrecordedBidder,
  done,
}: {
  auction: Auction
  round: Round
  /** The bidder whose bids are typed at the desk, and not recorded. */
  unrecordedBidder?: string
  done: (close?: true) => void
}): ReactNode {
  const { t, say } = useWords()
  const silent = silentBidders(auction, round)
  const absentees = newAbsentees(auction, round)
  const freezing = peoplesFreezingBids(auction, round)
  const byCeiling = auction.bidders.all.filter(({ id }) => isHandedInByCeiling(auction, round, id))
  const canBeSaved = (bid: StandingBid): boolean => !raiseToKeepAlive(auction, bid).isAboveCap
  // A bidder who has been to a desk thinks that he is done, so he comes before those who chose to stay away.
  const hasBeen = ({ bidder }: StandingBid): number => Number(round.handedIn.has(bidder) || round.sentBack.has(bidder))
  const savable = freezing.filter(canBeSaved).sort((a, b) => hasBeen(b) - hasBeen(a))
  return (
    <Dialog
      title={t('close.title', { round: round.number })}
      size="wide"
      onClose={() => done()}
      action={{ text: t(awaitsDraw(auction) ? 'step.closeForDraw' : 'step.close'), run: () => done(true) }}
    >
      {unrecordedBidder && <Callout tone="problem">{t('close.inHand', { bidder: unrecordedBidder })}</Callout>}
      {desksStillOut(auction, round.number).map((text, i) => (
        <Callout key={i} tone="problem">
          {say(text)}
        </Callout>
      ))}
      {hasNoNewBids(auction, round) && <Callout tone="warning">{t('close.noBids')}</Callout>}
      <Bidders title="close.standIns" bidders={absentees} />
      {absentees.length > 0 && <p>{t('close.standInsHelp')}</p>}
      <FreezingBids title="close.freezing" auction={auction} bids={savable} />
      <Bidders title="close.sentBack" bidders={[...round.sentBack].flatMap((id) => auction.bidders.find(id) ?? [])} />
      <SuspectBids auction={auction} round={round} />
      {designOf(auction).openEnded && <p>{t('close.mayEnd')}</p>}
      {auction.checkedIn.size === 0 ? (
        <Bidders title={round.number === 1 ? 'close.silentFirst' : 'close.silent'} bidders={silent} />
      ) : (
        <>
          <Bidders title="close.present" bidders={silent.filter(({ id }) => hasCome(auction, id))} />
          <Bidders title="close.neverCame" bidders={silent.filter(({ id }) => !hasCome(auction, id))} />
        </>
      )}
      <Bidders title="close.byCeiling" bidders={byCeiling} />
      <FreezingBids title="close.freezingAnyway" auction={auction} bids={freezing.filter((bid) => !canBeSaved(bid))} />
    </Dialog>
  )
}

/** Whether closing now could cost anyone anything. */
export function needsLastCall(auction: Auction, round: Round): boolean {
  const lists = [
    desksStillOut(auction, round.number),
    silentBidders(auction, round),
    peoplesFreezingBids(auction, round),
    newAbsentees(auction, round),
    suspectBids(auction, round),
    [...round.sentBack],
  ]
  return hasNoNewBids(auction, round) || lists.some(({ length }) => length > 0)
}
