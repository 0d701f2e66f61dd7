import type { ReactNode } from 'react'
import { rentDue } from '../allocation/check'
import { entryOfRound } from '../auction/history'
import { holdingsOf } from '../auction/letting/letting'
import type { Round } from '../auction/state'
import type { Entry } from '../auction/state/events'
import { assertDefined } from '../basics/assert'
import { sum } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { spaceWithArea } from '../bids/describe'
import { CHARGES } from '../building/charges'
import { articlesOf } from '../listing/articles'
import { wordsFor, type Words } from '../messages'
import { FloorsInAnnex } from './before-sheets'
import { isFinal } from './request'
import { Facts, footerOf, Letterhead, type PrintRun, type DocumentSource } from './parts'
import { fillPlaceholders } from './placeholders'
import { HeldSpaceSheets } from './space-page'
import { chargesOf, fillingFor, valuesOf, type Tenancy } from './tenancy'

/** The rent, and each charge that there is. */
export function amountFacts(
  { t, money }: Words,
  tenancy: Pick<Tenancy, 'placements'>,
): (readonly [string, ReactNode])[] {
  const rent = sum(tenancy.placements, rentDue)
  const charges = chargesOf(tenancy)
  return [
    [t('paper.monthlyRent'), <strong key="rent">{money(rent)}</strong>],
    ...CHARGES.filter((charge) => charges[charge] > (charge === 'total' ? rent : 0)).map(
      (charge) => [t(`column.${charge}`), money(charges[charge])] as const,
    ),
  ]
}

/** The entry that gave a bidder his spaces. */
function entryFor({ auction, entries }: DocumentSource, round: Round | null, { id }: Bidder): Entry {
  if (!round) return assertDefined(entries.at(-1))
  const isAfterAuction = isFinal(auction, round) && holdingsOf(auction, id)[0]?.by !== 'auction'
  const givesTenantSpace = ({ event }: Entry): boolean =>
    'winners' in event && event.winners.some(({ bidder }) => bidder === id)
  return isAfterAuction ? assertDefined(entries.findLast(givesTenantSpace)) : entryOfRound({ entries }, round)
}

/** One contract for all the spaces of a tenancy. Without a round it is a specimen. */
export function contract(
  commonSource: DocumentSource,
  round: Round | null,
  tenancy: Tenancy,
  clauses: string,
): PrintRun {
  const { tenant, stationery, version, placements, isBeforeSheets } = tenancy
  const { auction } = commonSource
  const words = wordsFor(tenancy.language)
  const source = { ...commonSource, words }
  const { t } = words
  const values = valuesOf(auction, tenancy)
  const filling = fillingFor(auction, tenancy)
  const spaceNames = placements.map(({ space }) => words.say(spaceWithArea(auction.building, space)))
  const final = round !== null && isFinal(auction, round)
  const body = (
    <>
      <Letterhead source={source} stationery={stationery} title={t('contract.title')} />
      {!final && (
        <p className="box">{round ? t('contract.draftNote', { round: round.number }) : t('contract.specimenNote')}</p>
      )}
      {version > 1 && <p className="box">{t('terms.replaces', { version })}</p>}
      <Facts
        facts={[
          [t('contract.landlord'), `${values.landlord}\n${values.landlord_address}`],
          [t('contract.tenant'), `${values.tenant}\n${values.tenant_address}\n${t('column.bidder')} ${tenant.id}`],
          [
            t('contract.spaceLet'),
            isBeforeSheets
              ? `${values.building}, ${values.floor}\n${values.lots} (${values.area})`
              : [values.building, ...spaceNames].join('\n'),
          ],
          [t('column.use'), values.use],
          ...amountFacts(words, tenancy),
          [t('contract.startDate'), values.start_date],
          ...(tenancy.dates.answerBy ? [[t('terms.answerBy'), values.answer_by] as const] : []),
        ]}
      />
      {articlesOf(clauses).map(({ heading, body: text }, i) => (
        <section key={i} className="clause">
          <h3>{`${t('contract.article', { number: i + 1 })}  ${fillPlaceholders(heading, filling)}`}</h3>
          <p>{fillPlaceholders(text, filling)}</p>
        </section>
      ))}
      <div className="signatures whole">
        {(['landlord', 'tenant'] as const).map((party) => (
          <div key={party}>
            <h3>{t(`contract.${party}`)}</h3>
            <p>{values[party]}</p>
            <p className="line">{t('contract.placeAndDate')}</p>
            <p className="line">{t('contract.signature')}</p>
          </div>
        ))}
      </div>
      {isBeforeSheets ? (
        <FloorsInAnnex source={source} placements={placements} />
      ) : (
        <HeldSpaceSheets source={source} placements={placements} title={t('contract.annex')} />
      )}
    </>
  )
  const marks = [
    tenant.id,
    version > 1 && t('terms.version', { version }),
    footerOf(source, entryFor(source, round, tenant)),
  ]
  return {
    title: t('contract.title'),
    words,
    body,
    footer: marks.filter(Boolean).join('  ·  '),
    numbered: true,
    watermark: final ? undefined : t(round ? 'paper.draft' : 'paper.specimen'),
  }
}
