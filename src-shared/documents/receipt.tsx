import { bidAtClose } from '../auction/ceilings'
import { isAboutToFreeze } from '../auction/rights'
import { enteredIn, isShownFrozen } from '../auction/state/round-facts'
import { ZERO_CENTS } from '../basics/cents'
import { instructionsInWords } from '../bids/describe'
import { ok, type Result } from '../messages/result'
import { lastFingerprint, sheets, type ComposedDocument, type PagesInput } from './pages'
import type { ReactNode } from 'react'
import { askedWithinCap, rentToReach } from '../auction/activity'
import type { Round } from '../auction/state'
import { assertDefined } from '../basics/assert'
import type { Cents } from '../basics/units'
import { standingOn, type StandingBid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { Addressee, BidCell } from './bidder-parts'
import { Letterhead, Table, type DocumentSource } from './parts'

/** What the record holds of one bidder in a round, for him to check before it closes. */
function Receipt({ source, round, bidder }: { source: DocumentSource; round: Round; bidder: Bidder }): ReactNode {
  const { auction, words, entries } = source
  const { t, say, money, dateTime } = words
  const bids = round.book.get(bidder.id) ?? []
  const openingRent = (bid: StandingBid): Cents | undefined => standingOn(round.openingBook, bidder.id, bid.space)?.rent
  const change = (bid: StandingBid): string => {
    const rent = openingRent(bid)
    if (rent === undefined) return t('status.new')
    if (rent < bid.rent) return t('receipt.raised', { from: rent })
    if (enteredIn(round).includes(bid)) return t('verdict.changed')
    return t(isShownFrozen(auction, bid) ? 'status.frozen' : 'verdict.unchanged')
  }
  const ceilingRaise = (bid: StandingBid): string => {
    const { rent } = bidAtClose(auction, round, bid)
    return rent > bid.rent ? t(round.closed ? 'ceiling.didRaise' : 'ceiling.willRaise', { rent }) : ''
  }
  const rentCell = (bid: StandingBid): ReactNode => (
    <>
      <strong>{money(bid.rent)}</strong>
      {instructionsInWords(bid).map((text) => (
        <small key={text.key}>{say(text)}</small>
      ))}
    </>
  )
  const freezes = (bid: StandingBid): boolean => isAboutToFreeze(auction, round, bid)
  return (
    <article className="sheet one-page" lang={words.language}>
      <Letterhead source={source} title={t('receipt.title', { round: round.number })} />
      <Addressee source={source} bidder={bidder} />
      <p className="lead">
        {bids.length > 0 ? t('receipt.lead', { time: dateTime(assertDefined(entries.at(-1)).at) }) : t('slip.noBids')}
      </p>
      {bids.length > 0 && (
        <Table
          rows={bids}
          columns={[
            { title: t('column.space'), kind: 'lots', cell: (bid) => <BidCell source={source} bid={bid} /> },
            { title: t('slip.yourBid'), kind: 'number', cell: rentCell },
            {
              title: t('receipt.change'),
              cell: (bid) => (
                <>
                  {change(bid)}
                  {ceilingRaise(bid) && <small>{ceilingRaise(bid)}</small>}
                  {freezes(bid) && (
                    <small>
                      {t('receipt.freezes', {
                        least: askedWithinCap(auction, bid, rentToReach(auction, round, bid)) ?? ZERO_CENTS,
                      })}
                    </small>
                  )}
                </>
              ),
            },
          ]}
        />
      )}
      <p className="box">{round.closed ? t('receipt.closed') : t('receipt.check')}</p>
    </article>
  )
}

export function receiptPages(input: PagesInput<Round>): Result<ComposedDocument> {
  const { source, round } = input
  const part = { title: source.words.t('document.receipts'), footer: lastFingerprint(source) }
  return ok(
    sheets(input, part, (bidderSource, bidder) => <Receipt source={bidderSource} round={round} bidder={bidder} />),
  )
}
