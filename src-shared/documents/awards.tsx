import type { ReactNode } from 'react'
import { rentDue, type Placement } from '../allocation/check'
import { checkedAllocationOf } from '../auction/designs/market'
import { whyWithheld } from '../auction/personal-details'
import type { Round } from '../auction/state'
import { sum } from '../basics/lists'
import { bidKey, identityOf } from '../bids/bid'
import { sortedByFloorAndLots } from '../building/space'
import { message, type Message } from '../messages'
import { bidderColumns, spaceColumns } from './columns'
import { Table, type Column, type DocumentSource } from './parts'
import type { SolverFindings } from './request'

function tiesInWords({ tiedAwards }: SolverFindings): Message {
  if (tiedAwards === undefined) return message('awards.tiesLater')
  if (tiedAwards === null) return message('awards.tiesUnknown')
  return tiedAwards.length > 0 ? message('awards.ties', { count: tiedAwards.length }) : message('awards.noTies')
}

/** The annex of the minutes that says who won what. */
export function AwardsAnnex({ source, round }: { source: DocumentSource; round: Round }): ReactNode {
  const { auction, words, findings } = source
  const { t, say, area, money } = words
  const awards = checkedAllocationOf(auction, round)?.placements.filter(({ tenant }) => tenant) ?? []
  if (awards.length === 0 || auction.cancelled) return null
  const tiedKeys = new Set(findings.tiedAwards?.map(bidKey))
  const tieColumn: Column<Placement> = {
    title: t('awards.tie'),
    kind: 'number',
    cell: ({ tenant }) =>
      tenant &&
      tiedKeys.has(bidKey(identityOf(tenant.bid))) && (
        <strong>{t(round.queue ? 'awards.byQueue' : 'awards.byLottery')}</strong>
      ),
  }
  return (
    <section className="sheet">
      <h2>{t('awards.annex', { round: round.number })}</h2>
      <p>{`${t('awards.lead', { count: awards.length, rent: sum(awards, rentDue) })} ${say(tiesInWords(findings))}`}</p>
      {whyWithheld(source.entries) && <p className="box">{t('privacy.byIds')}</p>}
      <Table
        className="small"
        rows={sortedByFloorAndLots(auction.building, awards)}
        columns={[
          ...bidderColumns<Placement>(source, ({ tenant }) => tenant?.bid.bidder),
          ...spaceColumns(source),
          { title: t('column.area'), kind: 'number', cell: ({ space }) => area(space.area) },
          { title: t('column.rent'), kind: 'number', cell: (award) => money(rentDue(award)) },
          ...(tiedKeys.size > 0 ? [tieColumn] : []),
        ]}
      />
    </section>
  )
}
