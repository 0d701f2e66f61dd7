import { ok, type Result } from '../messages/result'
import { lastFingerprint, sheets, type Composed, type Request } from './pages'
import type { ReactNode } from 'react'
import { rentDue } from '../allocation/check'
import { holdingsOf } from '../auction/letting/letting'
import { sum } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { spaceName, termsInWords } from '../bids/describe'
import { FloorDrawing } from '../plan/FloorDrawing'
import { OWN_PAINT } from '../plan/palette'
import { Addressee } from './bidder-parts'
import { Letterhead, Lines, type Source } from './parts'

/** For someone who did not win the auction, and is offered a space after it. */
function OfferLetter({ source, bidder }: { source: Source; bidder: Bidder }): ReactNode {
  const { auction, words, entries } = source
  const { t } = words
  const { building } = auction
  const holdings = holdingsOf(auction, bidder.id)
  return (
    <article className="sheet" lang={words.language}>
      <Letterhead source={source} title={t('offer.title')} date={entries.at(-1)} />
      <Addressee source={source} bidder={bidder} />
      {bidder.address && <p className="addressee">{bidder.address}</p>}
      <p className="lead">
        {t(holdings[0]?.by === 'direct' ? 'offer.direct' : 'offer.lead', { rent: sum(holdings, rentDue) })}
      </p>
      {holdings.map(({ space, tenant }) => (
        <section key={space.key} className="whole">
          <h2>{words.say(spaceName(building, space))}</h2>
          <p>{termsInWords(building, tenant.bid, words)}</p>
          <FloorDrawing
            words={words}
            building={building}
            floor={space.floor}
            height={260}
            overlay={{ lotLines: (lot) => [lot.id], spaces: [{ space, paint: OWN_PAINT }] }}
          />
        </section>
      ))}
      <h2>{t('offer.choice')}</h2>
      <Lines lines={[t('offer.accept'), t('offer.refuse')]} />
    </article>
  )
}

export function offerPages(request: Request): Result<Composed> {
  const part = { title: request.source.words.t('document.offers'), footer: lastFingerprint(request.source) }
  return ok(sheets(request, part, (own, bidder) => <OfferLetter source={own} bidder={bidder} />))
}
