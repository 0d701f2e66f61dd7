import type { ReactNode } from 'react'
import type { Bid } from '../bids/bid'
import { shownName, type Bidder } from '../bids/bidder'
import { spaceName, termsInWords } from '../bids/describe'
import { QrCode } from '../bids/QrCode'
import { isPlaceable } from '../building/placeable-list'
import { textIn } from '../building/practice'
import { conditionsVersion } from '../listing/announcement'
import { message } from '../messages'
import { LotList } from './LotList'
import { LINE_TO_FILL_IN, type DocumentSource } from './parts'

/** Whose paper this is, beside the code that the desk scans. */
export function Addressee({
  source,
  bidder,
  code,
}: {
  source: DocumentSource
  bidder: Bidder
  code?: string
}): ReactNode {
  const { t, say } = source.words
  const facts = [
    `${t('column.bidder')} ${bidder.id}`,
    say(source.auction.building.labels.type(bidder.type)),
    bidder.allOrNothing && t('column.allOrNothing').toLowerCase(),
    bidder.representedBy && t('bidders.represented', { name: bidder.representedBy }),
    t('slip.private'),
  ]
  return (
    <>
      {code && (
        <figure className="own-code">
          <QrCode text={code} label={t('code.label')} />
          <figcaption>{t('slip.scan')}</figcaption>
        </figure>
      )}
      <p className="addressee">
        <strong>{shownName(bidder, source.words)}</strong>
        <br />
        {facts.filter(Boolean).join('  ·  ')}
      </p>
    </>
  )
}

/** A bid's space by floor and number, with its lots and terms below. */
export function BidCell({ source: { auction, words }, bid }: { source: DocumentSource; bid: Bid }): ReactNode {
  const { building } = auction
  const placeable = isPlaceable(building, bid.space)
  return (
    <>
      {words.say(spaceName(building, bid.space))}
      <small>
        {termsInWords(building, bid, words)}
        {placeable && (
          <>
            {' '}
            · <LotList space={bid.space} words={words} />
          </>
        )}
      </small>
      {!placeable && (
        <small>
          <strong>{words.t('slip.neverWins')}</strong>
        </small>
      )}
    </>
  )
}

export function SignHere({ source: { auction, words } }: { source: DocumentSource }): ReactNode {
  const version = conditionsVersion(auction.stationery)
  return (
    <>
      {version && <p className="note">{words.t('conditions.signing', { version })}</p>}
      <p className="sign-here">{`${words.say(textIn(auction.building.setup, message('slip.binding')))}  ${LINE_TO_FILL_IN}`}</p>
    </>
  )
}
