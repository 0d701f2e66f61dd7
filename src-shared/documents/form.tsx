import { editionIssuedEvents } from '../auction/issues'
import { hasAuctionEnded } from '../auction/personal-details'
import { biddingRound } from '../auction/phase'
import { rightsIn, roundRightsIn } from '../auction/rights'
import { describePhase, missingTypeFaults } from '../auction/validation'
import { boundsInWords } from '../bids/rights'
import { freeLabel } from '../building/labels'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { sheets, single, type ComposedDocument, type PagesInput } from './pages'
import type { ReactNode } from 'react'
import { standingCode } from '../auction/standing'
import { typeOf } from '../bids/bid'
import { givesPreferences, type Bidder } from '../bids/bidder'
import { extrasOf, usesOf } from '../building/building'
import { editionOf } from '../building/edition'
import { Addressee, SignHere } from './bidder-parts'
import { Facts, Letterhead, LINE_TO_FILL_IN, Lines, Table, type Column, type DocumentSource } from './parts'

const MOST_ROWS = 10

/** The form for a bidder who has no standing bids. Without a `bidder` it has lines for an id and a name. */
function BidForm({ source, bidder }: { source: DocumentSource; bidder?: Bidder }): ReactNode {
  const { auction, words } = source
  const { t, say } = words
  const { building } = auction
  const { labels, setup } = building
  const round = biddingRound(auction)
  const type = bidder && typeOf(building, bidder)
  const uses = (type ? usesOf(building, type) : building.uses.all).map(({ id }) => labels.use(id))
  const extras = extrasOf(building)
  const { maxSpaces, takesCeilings } = roundRightsIn(auction, round)
  const asksPreference = givesPreferences(setup, bidder) && maxSpaces > 1
  const asksCeiling = takesCeilings && round < setup.auction.rounds
  const bounds = bidder ? boundsInWords(rightsIn(auction, round, bidder.id)).map(say) : []
  const notice = freeLabel(auction.stationery.privacy)
  const write = (title: string, cell = ''): Column<null> => ({ title, kind: 'write', cell: () => cell })
  const writeDigits = (title: string): Column<null> => ({ ...write(title), kind: 'digit' })
  return (
    <article className="sheet one-page" lang={words.language}>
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
          [t('form.rent'), ...bounds].join(' '),
          bidder?.representedBy !== undefined &&
            t(bidder.limit === undefined ? 'form.represented' : 'form.representedLimit', {
              name: auction.bidders.find(bidder.representedBy)?.name || bidder.representedBy,
            }),
          uses.length > 1 && t('form.use', { uses }),
          t('form.shaft'),
          extras.length > 0 && t('form.extras', { extras: extras.map(({ id }) => labels.utility(id)) }),
          bidder?.allOrNothing ? t('slip.allOrNothing') : maxSpaces < Infinity && t('form.most', { max: maxSpaces }),
          asksPreference && `${t('preference.write')} ${t('preference.effect')}`,
          asksCeiling && t('ceiling.write'),
          round > 1 && t('form.useSlip'),
        ]}
      />
      <Table
        className="form blank"
        rows={Array<null>(Math.min(MOST_ROWS, maxSpaces)).fill(null)}
        columns={[
          write(t('column.number')),
          write(t('paper.monthlyRent'), '€'),
          ...(asksPreference ? [writeDigits(t('column.preference'))] : []),
          write(t('column.use'), uses.length === 1 ? uses.map(say).join() : ''),
          (asksPreference ? writeDigits : write)(t('column.shaft')),
          ...(extras.length > 0 ? [write(t('column.extras'))] : []),
          ...(asksCeiling ? [write(t('ceiling.optional'))] : []),
        ]}
        foot={<SignHere source={source} />}
      />
      {notice && <p className="note">{say(notice)}</p>}
    </article>
  )
}

export function formPages(input: PagesInput): Result<ComposedDocument> {
  const { source, request, bidders } = input
  const { auction, words } = source
  if (request.bidder !== undefined && bidders.length === 0)
    return fail(message('bid.unknownBidder', { bidder: request.bidder }))
  if (hasAuctionEnded(auction)) return fail(describePhase(auction))
  const faults = missingTypeFaults(auction)
  if (faults.length > 0) return fail(...faults)
  const part = {
    title: words.t('document.forms'),
    footer: words.t('paper.edition', { edition: editionOf(auction.building.setup) }),
  }
  const issued = editionIssuedEvents(auction, 'forms', !request.bidder && !request.blank)
  if (request.blank || bidders.length === 0)
    return single({ ...part, words, body: <BidForm source={source} />, numbered: false }, issued)
  return ok({
    ...sheets(input, part, (bidderSource, bidder) => <BidForm source={bidderSource} bidder={bidder} />),
    issued,
  })
}
