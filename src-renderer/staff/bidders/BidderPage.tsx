import { Pencil } from 'lucide-react'
import { useMemo, useState, type ReactNode } from 'react'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { confirm, withReason } from '@renderer/ui/ask'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import { Table } from '@renderer/ui/Table'
import { entryIn } from '@shared/allocation/queue'
import { raiseToKeepAlive } from '@shared/auction/rights'
import { currentRound, isDecided, type Auction, type Round } from '@shared/auction/state'
import { bookAfter } from '@shared/auction/state/amendments'
import { presentQueue } from '@shared/auction/state/lottery'
import { hasBids, isAllowed } from '@shared/auction/validation'
import { minus } from '@shared/basics/cents'
import { standingOn, type StandingBid } from '@shared/bids/bid'
import { priorityInWords, shownName, type Bidder } from '@shared/bids/bidder'
import { instructionsInWords, termsInWords } from '@shared/bids/describe'
import type { Lot } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import { paintOf } from '@shared/plan/palette'
import { BidActions } from '../bids/BidActions'
import { BidBadge } from '../bids/BidBadge'
import { editBidder } from '../bids/BidderForm'
import { savePdf } from '../parts/output'
import { saveFormOf } from '../parts/save'
import { SpaceCell } from '../parts/SpaceCell'
import { askErasure } from '../privacy/Erase'
import { useExplainView } from '../state/explain-view'
import { explainBidder } from '../state/navigation'
import { record, useWhyLocked } from '../state/session'
import './bidders.css'

/** More rounds than this do not fit side by side. The export has them all. */
const ROUNDS_SHOWN = 6
const NO_BIDS: readonly StandingBid[] = []

function BidderActions({ auction, bidder }: { auction: Auction; bidder: Bidder }): ReactNode {
  const hasBid = hasBids(auction, bidder.id)
  const { t, language } = useWords()
  const whyLocked = useWhyLocked()
  const { id } = bidder
  const change = auction.excluded.has(id) ? 'readmit' : 'exclude'
  const type = change === 'exclude' ? 'bidder-excluded' : 'bidder-readmitted'
  const title = t(`${change}.title`, { bidder: id })
  const remove = async (): Promise<unknown> =>
    (await confirm({
      title: t('remove.title', { bidder: id }),
      text: t('remove.text'),
      action: t('action.remove'),
      danger: true,
    })) && record({ type: 'bidder-removed', bidder: id })
  return (
    <>
      {hasBid && auction.rounds.some(isDecided) && (
        <Button
          onPress={() => {
            useExplainView.setState({ tab: 'why' })
            explainBidder(id)
          }}
        >
          {t('explain.tab.why')}
        </Button>
      )}
      <Button
        icon={Pencil}
        disabled={whyLocked !== false}
        title={whyLocked || undefined}
        onPress={() => editBidder(bidder)}
      >
        {t('action.edit')}
      </Button>
      <Menu
        text={t('action.more')}
        items={[
          { text: t('export.ownForm'), run: () => saveFormOf(id) },
          {
            text: `${t(`${change}.action`)}…`,
            whyNot:
              whyLocked ||
              (!isAllowed(auction, type) && t(auction.rounds.length === 0 ? 'exclude.tooEarly' : 'exclude.tooLate')),
            run: () =>
              withReason(
                { title, text: t(`${change}.text`), action: t(`${change}.action`), danger: change === 'exclude' },
                (reason) => record({ type, bidder: id, reason }),
              ),
          },
          {
            text: t('dossier.save'),
            run: () => savePdf(`${t('document.dossier')} ${id}`, { kind: 'dossier', bidder: id, language }),
          },
          {
            text: `${t('privacy.erase')}…`,
            run: () => askErasure(id),
            whyNot: whyLocked || (bidder.isErased === true && t('privacy.nobodyLeft')),
          },
          {
            text: `${t('action.remove')}…`,
            run: remove,
            whyNot: whyLocked || (hasBid && t('bidder.hasBids', { bidder: id })),
          },
        ]}
      />
    </>
  )
}

/** One bidder's bids through the rounds. */
export function BidderPage({ auction, bidder }: { auction: Auction; bidder: Bidder }): ReactNode {
  const words = useWords()
  const { t, money } = words
  const { building } = auction
  const lastRound = currentRound(auction)
  const bids = useMemo(
    () => (lastRound && bookAfter(auction, lastRound).get(bidder.id)) ?? NO_BIDS,
    [auction, lastRound, bidder],
  )
  const [selectedSpace, setSelectedSpace] = useState<Space>()
  const selectedBid = bids.find(({ space }) => space === selectedSpace)
  const overlay = useMemo(() => {
    const { fill } = paintOf(building, building.types.find(bidder.type))
    return { lotFill: (lot: Lot) => (bids.some(({ space }) => space.lots.includes(lot)) ? fill : undefined) }
  }, [building, bidder, bids])

  const roundCell = (round: Round, { space }: StandingBid): ReactNode => {
    const bid = standingOn(round.closed ?? round.book, bidder.id, space)
    return (
      bid && (
        <>
          <span className="second-line">{money(bid.rent)}</span>
          {!round.excluded.has(bidder.id) && <BidBadge auction={auction} round={round} bid={bid} />}
        </>
      )
    )
  }
  const least = (bid: StandingBid): ReactNode => {
    const { least: rent, isAboveCap } = raiseToKeepAlive(auction, bid)
    return rent === null ? (
      '–'
    ) : (
      <>
        <strong>{money(rent)}</strong>
        <small className="second-line">
          {isAboveCap ? t('bidders.aboveCap') : `+ ${money(minus(rent, bid.rent))}`}
        </small>
      </>
    )
  }
  const spaceCell = (bid: StandingBid): ReactNode => (
    <>
      <SpaceCell space={bid.space} />
      <small className="second-line">
        {[termsInWords(building, bid, words), ...instructionsInWords(bid).map(words.say)].join(' · ')}
      </small>
    </>
  )
  const queue = useMemo(() => presentQueue(auction), [auction])
  const queueEntry = entryIn(queue, bidder.id)
  const details = [
    words.say(building.labels.type(bidder.type)),
    bidder.allOrNothing && t('column.allOrNothing'),
    bidder.limit !== undefined && t('bidders.limitIs', { limit: bidder.limit }),
    bidder.priority && t('priority.is', { priority: priorityInWords(bidder.priority) }),
    queueEntry && t('queue.atPlace', { place: queueEntry.placeInType, count: queueEntry.countOfType }),
    bidder.representedBy && t('bidders.represented', { name: bidder.representedBy }),
    bidder.address,
    bidder.email,
    bidder.language && t(`language.${bidder.language}`),
    ...Object.entries(bidder.kept ?? {}).map(([header, text]) => text && `${header}: ${text}`),
    bidder.note,
  ]
  return (
    <section className="column" aria-label={bidder.id}>
      <div className="bar">
        <div className="grow">
          <h2 className="clipped">
            {bidder.isErased ? shownName(bidder, words) : [bidder.id, bidder.name].filter(Boolean).join(' · ')}{' '}
            {auction.excluded.has(bidder.id) && <span className="badge problem">{t('status.excluded')}</span>}
            {bidder.admitted === false && <span className="badge problem">{t('status.notAdmitted')}</span>}
          </h2>
          <p className="soft bidder-details">{details.filter(Boolean).join(' · ')}</p>
        </div>
        <BidderActions auction={auction} bidder={bidder} />
      </div>
      <div className="bidder-bids">
        <Table
          label={t('tab.bids')}
          rows={bids}
          empty={t('bidders.noBids')}
          selected={selectedBid}
          onSelect={({ space }) => setSelectedSpace(space)}
          columns={[
            { title: t('column.space'), width: '1fr', cell: spaceCell },
            ...auction.rounds.slice(-ROUNDS_SHOWN).map((round) => ({
              title: t('word.round', { round: round.number }),
              width: '88px',
              numeric: true,
              cell: (bid: StandingBid) => roundCell(round, bid),
            })),
            { title: t('column.keepsAlive'), width: '110px', numeric: true, cell: least },
          ]}
        />
      </div>
      {selectedBid && <BidActions auction={auction} bid={selectedBid} />}
      <BuildingPlan building={building} overlay={overlay} highlight={selectedSpace} />
    </section>
  )
}
