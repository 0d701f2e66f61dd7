import type { ReactNode } from 'react'
import { hasSetting } from '../auction/designs'
import { biddingRound, standingCode } from '../auction/standing'
import { typeOf } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { capOf, usesOf } from '../building/building'
import { editionOf } from '../building/edition'
import { Addressee, SignHere } from './bidder-parts'
import { Facts, Letterhead, LINE_TO_FILL_IN, Lines, Table, type Column, type Source } from './parts'

const MOST_ROWS = 10

/** The paper on which a bidder without standing bids writes his. Without a bidder, he fills in who he is too. */
export function BidForm({ source, bidder }: { source: Source; bidder?: Bidder }): ReactNode {
  const { auction, words } = source
  const { t, say } = words
  const { building } = auction
  const { labels, setup } = building
  const round = biddingRound(auction)
  const type = bidder && typeOf(building, bidder)
  const uses = (type ? usesOf(building, type) : building.uses.all).map(({ id }) => labels.use(id))
  const most = hasSetting(setup.auction, 'maxSpacesPerBidder') ? setup.auction.maxSpacesPerBidder : Infinity
  const write = (title: string, cell = ''): Column<null> => ({ title, kind: 'write', cell: () => cell })
  return (
    <article className="sheet" lang={words.language}>
      <Letterhead source={source} title={t('form.title', { round })} />
      {bidder ? (
        <Addressee source={source} bidder={bidder} code={standingCode(auction, round, bidder)} />
      ) : (
        <Facts
          roomy
          facts={[
            [t('bidders.id'), LINE_TO_FILL_IN],
            [t('column.name'), LINE_TO_FILL_IN],
          ]}
        />
      )}
      <Lines
        lines={[
          t('form.number', { edition: editionOf(setup) }),
          t('form.rent') + (type && capOf(type) < Infinity ? ` ${t('slip.cap', { cap: capOf(type) })}` : ''),
          uses.length > 1 && t('form.use', { uses }),
          t('form.shaft'),
          setup.utilities.length > 0 &&
            t('form.extras', { extras: setup.utilities.map(({ id }) => labels.utility(id)) }),
          bidder?.allOrNothing ? t('slip.allOrNothing') : most < Infinity && t('form.most', { max: most }),
          round > 1 && t('form.useSlip'),
        ]}
      />
      <Table
        className="form blank"
        rows={Array<null>(Math.min(MOST_ROWS, most)).fill(null)}
        columns={[
          write(t('column.number')),
          write(t('paper.monthlyRent'), '€'),
          write(t('column.use'), uses.length === 1 ? uses.map(say).join() : ''),
          write(t('column.shaft')),
          ...(setup.utilities.length > 0 ? [write(t('column.extras'))] : []),
        ]}
      />
      <SignHere words={words} />
    </article>
  )
}
