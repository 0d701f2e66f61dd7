import type { ReactNode } from 'react'
import { entryIn } from '../allocation/queue'
import { describeEvent } from '../auction/describe-event'
import { holdingsOf } from '../auction/letting/letting'
import { holdsSpace, registrationsIn } from '../auction/personal-details'
import { isDecided, lastClosedRound } from '../auction/state'
import type { AuctionEvent } from '../auction/state/events'
import { freeTextsOf, kindOfBidderField } from '../auction/state/personal-fields'
import { shownStatus } from '../auction/state/round-facts'
import { namesToEraseOf, redactNames } from '../auction/names-to-erase'
import { assertDefined } from '../basics/assert'
import { idKey, joinIds, sameId } from '../basics/ids'
import { unique } from '../basics/lists'
import { BIDDER_FIELDS, fieldInWords, shownName, titleOfField, type Bidder } from '../bids/bidder'
import { spaceWithArea, withInstructionsInWords } from '../bids/describe'
import { freeLabel } from '../building/labels'
import { placeInWords } from '../explanation/queue-reasons'
import { message, wordsFor, type Message } from '../messages'
import { fail, type Result } from '../messages/result'
import { BidCell } from './bidder-parts'
import { languageFor, lastFingerprint, single, type ComposedDocument, type PagesInput } from './pages'
import { Facts, Letterhead, Lines, Table, type DocumentSource } from './parts'

/** What an entry says of one bidder, and of nobody else. */
function describeEventFor(event: AuctionEvent, id: string): Message | null {
  const isThisBidder = (other: string): boolean => sameId(other, id)
  if ('bidder' in event) return isThisBidder(event.bidder) ? describeEvent(event) : null
  if (event.type === 'bidders-registered') {
    if (!event.bidders.some((bidder) => isThisBidder(bidder.id))) return null
    return event.reason ? message('dossier.changed', { reason: event.reason }) : message('dossier.registered')
  }
  if (event.type === 'details-erased')
    return event.bidders.some(isThisBidder) ? describeEvent({ ...event, bidders: [id] }) : null
  if (event.type === 'contracts-issued')
    return event.texts.some(({ bidders }) => bidders.some(isThisBidder)) ? message('dossier.contract') : null
  if (event.type === 'leases-issued')
    return event.leases.some(({ bidder }) => isThisBidder(bidder)) ? message('dossier.contract') : null
  if (event.type === 'offer-letters-issued')
    return event.bidders.some(isThisBidder) ? describeEvent({ ...event, bidders: [id] }) : null
  if (event.type === 'offers-made' || event.type === 'let-directly') {
    const winners = event.winners.filter(({ bidder }) => isThisBidder(bidder))
    return winners.length > 0 ? describeEvent({ ...event, winners }) : null
  }
  if (event.type !== 'bids-entered') return null
  const bids = event.bids
    .filter(({ bidder }) => isThisBidder(bidder))
    .map((bid) => withInstructionsInWords(message('dossier.bid', { lots: joinIds(bid.lots), rent: bid.rent }), bid))
  if (bids.length > 0) return message('dossier.handedIn', { bids })
  return event.unchanged?.some(isThisBidder) ? message('dossier.unchanged') : null
}

/** All that the record holds of one bidder. */
function Dossier({ source, bidder }: { source: DocumentSource; bidder: Bidder }): ReactNode {
  const { auction, entries, words } = source
  const { t, say, money, dateTime } = words
  const registrations = registrationsIn(entries)
  const bidderRegistrations = registrations.get(idKey(bidder.id)) ?? []
  const otherRegistrations = [...registrations].flatMap(([key, all]) => (key === idKey(bidder.id) ? [] : all))
  const alone = (each: Bidder): Bidder => ({ ...each, representedBy: undefined })
  const others = namesToEraseOf(otherRegistrations.map(alone), bidderRegistrations.map(alone))
  const withoutOthers = (event: AuctionEvent): AuctionEvent => ({
    ...event,
    ...Object.fromEntries(freeTextsOf(event).map(([field, text]) => [field, redactNames(text, others.inAnyForm)])),
  })
  const facts = BIDDER_FIELDS.flatMap((field): [string, ReactNode][] => {
    const kind = kindOfBidderField(field)
    const textOf = (each: Bidder): string => {
      const text = say(fieldInWords(auction.building, each, field))
      if (kind === 'chained' || kind === 'identity') return text
      return redactNames(text, kind === 'text' ? others.inAnyForm : others.whole)
    }
    const presentText = field === 'name' && bidder.isErased ? shownName(bidder, words) : textOf(bidder)
    const earlierTexts = unique(bidderRegistrations.map(textOf)).filter((text) => text !== '' && text !== presentText)
    if (presentText === '' && earlierTexts.length === 0) return []
    return [
      [
        say(titleOfField(field)),
        [presentText, earlierTexts.length > 0 && t('dossier.earlier', { values: earlierTexts })]
          .filter(Boolean)
          .join(' '),
      ],
    ]
  })
  const bids = auction.rounds.flatMap((round) =>
    ((round.closed ?? round.book).get(bidder.id) ?? []).map((bid) => ({ round, bid })),
  )
  const steps = entries.flatMap(({ at, event }) => {
    const text = describeEventFor(withoutOthers(event), bidder.id)
    return text ? { at, text } : []
  })
  const queueEntry = entryIn(lastClosedRound(auction)?.queue, bidder.id)
  const holdings = holdsSpace(auction, bidder) ? holdingsOf(auction, bidder.id) : []
  return (
    <>
      <Letterhead source={source} title={t('document.dossier')} date={assertDefined(entries.at(-1))} />
      <p className="lead">{t('dossier.lead', { bidder: bidder.id })}</p>
      <Facts facts={facts} />
      {queueEntry && <p>{say(placeInWords(queueEntry))}</p>}
      {holdings.length > 0 && (
        <p>{t('dossier.holds', { spaces: holdings.map(({ space }) => spaceWithArea(auction.building, space)) })}</p>
      )}
      <h2>{t('tab.bids')}</h2>
      {bids.length === 0 ? (
        <p>{t('slip.noBids')}</p>
      ) : (
        <Table
          rows={bids}
          columns={[
            { title: t('column.round'), cell: ({ round }) => round.number },
            { title: t('column.space'), kind: 'lots', cell: ({ bid }) => <BidCell source={source} bid={bid} /> },
            { title: t('column.rent'), kind: 'number', cell: ({ bid }) => money(bid.rent) },
            {
              title: t('column.status'),
              cell: ({ round, bid }) => isDecided(round) && t(`status.${shownStatus(auction, round, bid)}`),
            },
          ]}
        />
      )}
      <h2>{t('screen.history')}</h2>
      <Table
        rows={steps}
        columns={[
          { title: t('column.time'), kind: 'number', cell: ({ at }) => dateTime(at) },
          { title: t('column.event'), cell: ({ text }) => say(text) },
        ]}
      />
      <h2>{t('dossier.also')}</h2>
      <Lines
        lines={[t('dossier.others'), t('dossier.refused'), freeLabel(auction.stationery.privacy)?.[words.language]]}
      />
    </>
  )
}

export function dossierPages({ source: commonSource, request }: PagesInput): Result<ComposedDocument> {
  if (request.bidder === undefined) return fail(message('dossier.whose'))
  const bidder =
    commonSource.auction.bidders.find(request.bidder) ??
    registrationsIn(commonSource.entries).get(idKey(request.bidder))?.at(-1)
  if (!bidder) return fail(message('bid.unknownBidder', { bidder: request.bidder }))
  const words = wordsFor(languageFor(request, bidder))
  const source = { ...commonSource, words }
  const footer = `${words.t('column.bidder')} ${bidder.id}  ·  ${lastFingerprint(source)}`
  return single({
    title: words.t('document.dossier'),
    words,
    body: <Dossier source={source} bidder={bidder} />,
    footer,
    numbered: true,
  })
}
