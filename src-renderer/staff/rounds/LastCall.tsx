import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Dialog } from '@renderer/ui/Dialog'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { aboutToFreeze, isAboveCap, rentToReach } from '@shared/auction/activity'
import { designOf } from '@shared/auction/designs'
import { deskRulesOf } from '@shared/auction/page'
import type { Auction, Round } from '@shared/auction/state'
import { awaitsDraw } from '@shared/auction/state/lottery'
import { enteredIn, silentBidders, suspectBids } from '@shared/auction/state/round-facts'
import { bidderOf } from '@shared/bids/bidder'
import { takesNewSpaces } from '@shared/bids/page-data'
import { SuspectBids } from './SuspectBids'

/** Those who could still have bid. Where the bidding itself ends the auction, silence is how a bidder drops out. */
function silentIn(auction: Auction, round: Round): string[] {
  const { setup } = auction.building
  const canBid = (id: string): boolean =>
    takesNewSpaces(deskRulesOf(setup), setup, round.number) || (round.book.get(id) ?? []).some(({ frozen }) => !frozen)
  return designOf(auction).openEnded ? [] : silentBidders(auction, round).filter(canBid)
}

export function LastCall({
  auction,
  round,
  inHand,
  awaitsSecondDesk,
  done,
}: {
  auction: Auction
  round: Round
  /** The bidder whose bids are typed at the desk, and not recorded. */
  inHand?: string
  awaitsSecondDesk: boolean
  done: (close?: true) => void
}): ReactNode {
  const { t, money } = useWords()
  const [silent, freezing] = [silentIn(auction, round), aboutToFreeze(auction, round)]
  return (
    <Dialog
      title={t('close.title', { round: round.number })}
      size="wide"
      onClose={() => done()}
      action={{ text: t(awaitsDraw(auction) ? 'step.closeForDraw' : 'step.close'), run: () => done(true) }}
    >
      {inHand && <Callout tone="problem">{t('close.inHand', { bidder: inHand })}</Callout>}
      {awaitsSecondDesk && <Callout tone="problem">{t('close.secondDesk')}</Callout>}
      {enteredIn(round).length === 0 && <Callout tone="warning">{t('close.noBids')}</Callout>}
      <SuspectBids auction={auction} round={round} />
      {designOf(auction).openEnded ? (
        <p>{t('close.mayEnd')}</p>
      ) : (
        silent.length > 0 && (
          <h3>{t(round.number === 1 ? 'close.silentFirst' : 'close.silent', { count: silent.length })}</h3>
        )
      )}
      {silent.length > 0 && (
        <div className="framed last-call">
          <Table
            label={t('screen.bidders')}
            rows={silent}
            empty=""
            columns={[
              { title: t('column.bidder'), width: '110px', cell: (id) => id },
              { title: t('column.name'), width: '1fr', cell: (id) => bidderOf(auction, id).name },
            ]}
          />
        </div>
      )}
      {freezing.length > 0 && (
        <>
          <h3>{t('close.freezing', { count: freezing.length })}</h3>
          <div className="framed last-call">
            <Table
              label={t('tab.bids')}
              rows={freezing}
              empty=""
              columns={[
                { title: t('column.bidder'), width: '110px', cell: (bid) => bid.bidder },
                { title: t('column.lots'), width: '1fr', cell: (bid) => bid.space.key },
                { title: t('column.rent'), width: '110px', numeric: true, cell: (bid) => money(bid.rent) },
                {
                  title: t('column.keepsAlive'),
                  width: '150px',
                  numeric: true,
                  cell: (bid) =>
                    isAboveCap(auction, bid, rentToReach(auction, round, bid))
                      ? t('bidders.aboveCap')
                      : money(rentToReach(auction, round, bid) ?? 0),
                },
              ]}
            />
          </div>
        </>
      )}
    </Dialog>
  )
}

/** Whether closing now could cost anyone anything. */
export function needsLastCall(auction: Auction, round: Round): boolean {
  const lists = [silentIn(auction, round), aboutToFreeze(auction, round), suspectBids(auction, round)]
  return enteredIn(round).length === 0 || lists.some(({ length }) => length > 0)
}
