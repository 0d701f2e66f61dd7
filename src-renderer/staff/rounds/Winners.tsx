import { useMemo, type ReactNode } from 'react'
import { Swatch } from '@renderer/plan/Legend'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { rentDue, type Placement } from '@shared/allocation/check'
import type { Auction } from '@shared/auction/state'
import { bidderOf, shownName } from '@shared/bids/bidder'
import { sortedByFloorAndLots, type Space } from '@shared/building/space'
import { paintOf } from '@shared/plan/palette'
import { SpaceCell } from '../parts/SpaceCell'
import { showBidder } from '../state/navigation'

interface Props {
  readonly auction: Auction
  readonly placements: readonly Placement[]
  readonly selected: Space | undefined
  readonly onSelect: (space: Space) => void
}

export function Winners({ auction, placements, selected, onSelect }: Props): ReactNode {
  const { t, say, money, area } = useWords()
  const { building } = auction
  const rows = useMemo(() => sortedByFloorAndLots(building, placements), [building, placements])
  const tenantCell = ({ tenant }: Placement): ReactNode => (
    <div className="row">
      <Swatch
        paint={paintOf(building, tenant?.type)}
        label={tenant ? say(building.labels.type(tenant.type.id)) : undefined}
      />
      {tenant ? (
        <div className="grow">
          <button type="button" className="link" tabIndex={-1} onClick={() => showBidder(tenant.bid.bidder)}>
            {tenant.bid.bidder}
          </button>
          <small className="second-line clipped">{shownName(bidderOf(auction, tenant.bid.bidder), { t })}</small>
        </div>
      ) : (
        <span className="soft">{t('word.vacant')}</span>
      )}
    </div>
  )
  const spaceCell = ({ space, shaft, tenant }: Placement): ReactNode => (
    <>
      <SpaceCell space={space} />
      <small className="second-line">
        {[area(space.area), tenant && say(building.labels.use(tenant.bid.use.id)), t('word.shaft', { shaft: shaft.id })]
          .filter(Boolean)
          .join(' · ')}
      </small>
    </>
  )
  return (
    <Table
      label={t('tab.winners')}
      rows={rows}
      empty={t('winners.empty')}
      selected={rows.find(({ space }) => space === selected)}
      onSelect={({ space }) => onSelect(space)}
      columns={[
        { title: t('column.bidder'), width: '104px', cell: tenantCell },
        { title: t('column.space'), width: '1fr', cell: spaceCell },
        {
          title: t('column.rent'),
          width: '80px',
          numeric: true,
          cell: (placement) => placement.tenant && money(rentDue(placement)),
        },
      ]}
    />
  )
}
