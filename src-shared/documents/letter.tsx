import type { ReactNode } from 'react'
import { designOf } from '../auction/designs'
import { marketOf } from '../auction/designs/market'
import { entryOfRound } from '../auction/history'
import { hasNextRound } from '../auction/phase'
import type { Round } from '../auction/state'
import { assertDefined } from '../basics/assert'
import { shownName, type Bidder } from '../bids/bidder'
import { spaceWithArea } from '../bids/describe'
import { spaceByIds } from '../building/space'
import { adviceFor } from '../explanation/advice'
import type { Explanation } from '../explanation/explanation'
import { reasonsFor } from '../explanation/reasons'
import { wordsFor, type Message } from '../messages'
import type { Result } from '../messages/result'
import { FloorDrawing } from '../plan/FloorDrawing'
import { ACCENT } from '../plan/palette'
import { languageFor, single, type ComposedDocument, type PagesInput } from './pages'
import { footerOf, Letterhead, type PrintRun, type DocumentSource } from './parts'
import { publicResultOf, shownSpaces } from './public-result'

function OneBid({
  source,
  round,
  explanation,
}: {
  source: DocumentSource
  round: Round
  explanation: Explanation
}): ReactNode {
  const { auction, words } = source
  const { building } = auction
  const space = spaceByIds(building, explanation.lots)
  const result = publicResultOf(auction, round)
  const { cause, details } = reasonsFor(
    marketOf(auction, round),
    assertDefined(round.outcome),
    explanation,
    result.allocation !== null,
  )
  const advice = adviceFor(auction, round, explanation)
  const rivals = shownSpaces(building, result, words).filter(
    (other) => other.rent !== undefined && other.space.lots.some((lot) => space.lots.includes(lot)),
  )
  const spaces = [
    { space, paint: { fill: `${ACCENT}99`, width: 0.8 } },
    ...rivals.map((rival) => ({ space: rival.space, paint: { width: 3 } })),
  ]
  const sentences = (texts: readonly Message[]): string => texts.map(words.say).join(' ')
  return (
    <section className="whole answer">
      <div>
        <h2>{words.t('letter.bid', { space: spaceWithArea(building, space), rent: explanation.rent })}</h2>
        <p>
          <strong>{sentences(cause)}</strong>
        </p>
        {advice.length > 0 && <p>{sentences(advice)}</p>}
        {details.length > 0 && (
          <small>
            {words.t('letter.details')} {sentences(details)}
          </small>
        )}
      </div>
      <FloorDrawing
        words={words}
        building={building}
        floor={space.floor}
        frame={{ width: 210, height: 130, isThumbnail: true }}
        overlay={{ spaces, isBare: true }}
        hasFoot={false}
      />
    </section>
  )
}

/** Tells one bidder why each of his bids won or lost. Of the others it shows only what the handout shows. */
function letter(source: DocumentSource, round: Round, bidder: Bidder, explanations: readonly Explanation[]): PrintRun {
  const { words } = source
  const { t } = words
  const entry = entryOfRound(source, round)
  const title = t('letter.title', { round: round.number })
  const lead = [t('letter.lead'), publicResultOf(source.auction, round).allocation && t('letter.heavyLine')]
  const body = (
    <>
      <Letterhead source={source} title={title} date={entry} />
      <p className="addressee">
        <strong>{shownName(bidder, source.words)}</strong>
        <br />
        {[`${t('column.bidder')} ${bidder.id}`, bidder.address].filter(Boolean).join('  ·  ')}
      </p>
      <p>{explanations.length > 0 ? lead.filter(Boolean).join(' ') : t('slip.noBids')}</p>
      {explanations.map((explanation, i) => (
        <OneBid key={i} source={source} round={round} explanation={explanation} />
      ))}
      {designOf(source.auction).paysVickrey && explanations.some(({ won }) => won) && <p>{t('slip.vickrey')}</p>}
      <p className="box">{t(hasNextRound(source.auction, round) ? 'guidance.noPromise' : 'letter.allElseEqual')}</p>
    </>
  )
  return {
    title,
    words,
    body,
    footer: footerOf(source, entry),
    numbered: true,
    watermark: round.published ? undefined : t('paper.draft'),
  }
}

export function letterPages({ source, request, round, bidders }: PagesInput<Round>): Result<ComposedDocument> {
  const bidder = assertDefined(bidders[0])
  const bidderSource = { ...source, words: wordsFor(languageFor(request, bidder)) }
  return single(letter(bidderSource, round, bidder, source.findings.explanations ?? []))
}
