import type { ReactNode } from 'react'
import { baseValue, PAYOFF, roleCardOf, valueTo, bestWishesOnCard, hasOwnBonuses } from '../auction/role-cards'
import { assertDefined } from '../basics/assert'
import { ZERO_CENTS } from '../basics/cents'
import { groupBy } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { spaceName } from '../bids/describe'
import { lotsText, reservePrice } from '../building/space'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { Addressee } from './bidder-parts'
import { sheets, type ComposedDocument, type PagesInput } from './pages'
import { Facts, Letterhead, Lines, Table, type DocumentSource } from './parts'

const MOST_EXAMPLES = 6
/** With more lots that have a bonus, their list would not fit. */
const MOST_LISTED = 150

function Card({ source, bidder }: { source: DocumentSource; bidder: Bidder }): ReactNode {
  const { auction, words } = source
  const { building } = auction
  const { t, say, money, area } = words
  const card = assertDefined(roleCardOf(auction, bidder))
  const bonuses = [
    ...groupBy(
      building.freeLots.filter((lot) => card.bonuses.get(lot)),
      (lot) => card.bonuses.get(lot) ?? ZERO_CENTS,
    ),
  ].sort(([a], [b]) => b - a)
  return (
    <article className="sheet one-page" lang={words.language}>
      <Letterhead source={source} title={t('card.title')} />
      <Addressee source={source} bidder={bidder} />
      <p className="lead">{t('card.lead')}</p>
      <Facts
        facts={[
          [t('card.target'), t('card.atLeast', { area: card.target })],
          [t('card.value'), t('card.valueIs', { rate: card.rate, area: card.target, value: baseValue(card) })],
          ...bonuses.map(
            ([amount, lots]) =>
              [
                t('card.bonus', { amount }),
                <small key={amount}>
                  {lots
                    .slice(0, MOST_LISTED)
                    .map(({ id }) => id)
                    .join(', ')}
                  {lots.length > MOST_LISTED && ', …'}
                </small>,
              ] as const,
          ),
        ]}
      />
      <h2>{t('card.how')}</h2>
      <Lines
        lines={[
          t('card.worth'),
          bidder.allOrNothing && t('card.together'),
          t('card.points', { times: PAYOFF }),
          t(hasOwnBonuses(auction) ? 'card.secret' : 'card.sharedBonuses'),
        ]}
      />
      <h2>{t('card.examples')}</h2>
      <Table
        rows={bestWishesOnCard(building, bidder, card, MOST_EXAMPLES)}
        noteOf={({ space }) => lotsText(space)}
        columns={[
          { title: t('column.space'), cell: ({ space }) => say(spaceName(building, space)) },
          { title: t('column.area'), kind: 'number', cell: ({ space }) => area(space.area) },
          { title: t('page.least'), kind: 'number', cell: ({ space }) => money(reservePrice(building, space)) },
          {
            title: t('card.worthToYou'),
            kind: 'number',
            cell: ({ space }) => <strong>{money(valueTo(card, space))}</strong>,
          },
        ]}
      />
    </article>
  )
}

export function cardPages(input: PagesInput): Result<ComposedDocument> {
  if (input.bidders.length === 0) return fail(message('card.none'))
  const { words, entries } = input.source
  const footer = words.t('rehearsal.preparedAt', { at: words.dateTime(assertDefined(entries[0]).at) })
  const part = { title: words.t('document.cards'), footer }
  return ok(sheets(input, part, (bidderSource, bidder) => <Card source={bidderSource} bidder={bidder} />))
}
