import type { ReactNode } from 'react'
import { rentDue } from '../allocation/check'
import { datesOf, leaseTermsOf } from '../auction/letting/lease-terms'
import { holdingsOf } from '../auction/letting/letting'
import type { Entry } from '../auction/state/events'
import type { LeaseTerms } from '../auction/state/lease-terms'
import { sum } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { spaceWithArea } from '../bids/describe'
import { message } from '../messages'
import { ok, type Result } from '../messages/result'
import { FloorsInOffer } from './before-sheets'
import { Addressee } from './bidder-parts'
import { amountFacts } from './contract'
import { lastFingerprint, sheets, type ComposedDocument, type PagesInput } from './pages'
import { Facts, Letterhead, Lines, type DocumentSource } from './parts'
import { HeldSpaceSheets } from './space-page'
import { hasOtherFacts } from './tenancy'

/** For someone who did not win the auction, and is offered a space after it. */
function OfferLetter({ source, bidder }: { source: DocumentSource; bidder: Bidder }): ReactNode {
  const { auction, words, entries } = source
  const { t, day } = words
  const { building } = auction
  const placements = holdingsOf(auction, bidder.id)
  const terms = leaseTermsOf(auction, bidder.id)
  const { startDate, answerBy } = datesOf(auction, terms)
  const { stationery, tenant: addressee = bidder, isBeforeSheets } = terms.offer ?? {}
  const issuesLetter = ({ event }: Entry): boolean =>
    event.type === 'offer-letters-issued' && event.bidders.includes(bidder.id)
  const dated = (terms.offer && entries.findLast(issuesLetter)) ?? entries.at(-1)
  const spaceNames = placements.map(({ space }) => words.say(spaceWithArea(building, space)))
  const letter = (
    <article className="sheet one-page">
      <Letterhead source={source} stationery={stationery} title={t('offer.title')} date={dated} />
      <Addressee source={source} bidder={addressee} />
      {addressee.address && <p className="addressee">{addressee.address}</p>}
      <p className="lead">
        {t(placements[0]?.by === 'direct' ? 'offer.direct' : 'offer.lead', { rent: sum(placements, rentDue) })}
      </p>
      {terms.version > 1 && <p className="box">{t('terms.replaces', terms)}</p>}
      <Facts
        facts={[
          ...(isBeforeSheets ? [] : [[t('column.space'), spaceNames.join('\n')] as const]),
          ...amountFacts(words, { placements }),
          ...(startDate ? [[t('contract.startDate'), day(startDate)] as const] : []),
          ...(answerBy ? [[t('terms.answerBy'), <strong key="by">{day(answerBy)}</strong>] as const] : []),
        ]}
      />
      {isBeforeSheets && <FloorsInOffer source={source} placements={placements} />}
      <h2>{t('offer.choice')}</h2>
      <Lines lines={[t('offer.accept'), t('offer.refuse'), answerBy && t('offer.answerBy', { date: day(answerBy) })]} />
    </article>
  )
  return (
    <div lang={words.language}>
      {letter}
      {!isBeforeSheets && <HeldSpaceSheets source={source} placements={placements} title={t('offer.annex')} />}
    </div>
  )
}

export function offerPages(input: PagesInput): Result<ComposedDocument> {
  const { source, request, bidders } = input
  const { auction } = source
  const part = { title: source.words.t('document.offers'), footer: lastFingerprint(source) }
  const termsOf = ({ id }: Bidder): LeaseTerms => leaseTermsOf(auction, id)
  const firstTimeBidders = bidders.filter((bidder) => !termsOf(bidder).offer).map(({ id }) => id)
  // Only the preview warns: a program may count on the command giving no warning here, as it was released.
  const checkedBidders = request.preview ? input.allRecipients : []
  const undated = checkedBidders.filter((bidder) => !datesOf(auction, termsOf(bidder)).answerBy).map(({ id }) => id)
  const outdated = checkedBidders.filter((bidder) => hasOtherFacts(auction, bidder, termsOf(bidder).offer))
  const asIssued = bidders.map((bidder) => ({ ...bidder, name: (termsOf(bidder).offer?.tenant ?? bidder).name }))
  return ok({
    ...sheets({ ...input, bidders: asIssued }, part, (bidderSource, bidder) => (
      <OfferLetter source={bidderSource} bidder={bidder} />
    )),
    warnings: [
      ...(undated.length > 0 ? [message('terms.noAnswerDate', { bidders: undated })] : []),
      ...(outdated.length > 0 ? [message('terms.kept', { count: outdated.length })] : []),
    ],
    issued:
      firstTimeBidders.length > 0 ? [{ type: 'offer-letters-issued', bidders: firstTimeBidders, hasSheets: true }] : [],
  })
}
