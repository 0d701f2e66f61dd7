import { useMemo, useState, type ReactNode } from 'react'
import { TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { bidsOf, type Auction, type Round } from '@shared/auction/state'
import { bookAfter } from '@shared/auction/state/amendments'
import { idKey, isFoundIn } from '@shared/basics/ids'
import { standingOn, type StandingBid } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import type { Space } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { BidActions } from '../bids/BidActions'
import { BidBadge } from '../bids/BidBadge'
import { SpaceCell } from '../parts/SpaceCell'

interface Props {
  readonly auction: Auction
  readonly round: Round
  readonly onSelect: (space: Space) => void
}

export function BidList({ auction, round, onSelect }: Props): ReactNode {
  const { t, money } = useWords()
  const [search, setSearch] = useState('')
  const [chosen, setChosen] = useState<StandingBid>()
  const rows = useMemo(() => {
    const searchKey = idKey(search)
    return bidsOf(round).filter(
      ({ bidder, space }) =>
        isFoundIn(`${bidder} ${bidderOf(auction, bidder).name} ${space.key}`, search) ||
        String(numberOfSpace(auction.building, space)) === searchKey.replace('#', ''),
    )
  }, [auction, round, search])
  const selected = chosen && rows.find(({ bidder, space }) => bidder === chosen.bidder && space === chosen.space)

  const bookAfterRound = useMemo(() => bookAfter(auction, round), [auction, round])
  const rentOf = (bid: StandingBid): ReactNode => {
    const next = standingOn(bookAfterRound, bid.bidder, bid.space)?.rent
    return (
      <>
        {money(bid.rent)}
        {next !== bid.rent && (
          <small className="second-line">
            {next === undefined ? t('amend.struck') : t('amend.became', { rent: next })}
          </small>
        )}
      </>
    )
  }
  return (
    <>
      {bidsOf(round).length > 0 && (
        <div className="bar">
          <TextInput
            className="grow"
            type="search"
            aria-label={t('bids.search')}
            placeholder={t('bids.search')}
            value={search}
            onChange={setSearch}
          />
        </div>
      )}
      <Table
        label={t('tab.bids')}
        rows={rows}
        empty={t(search ? 'search.nothing' : 'bids.empty')}
        selected={selected}
        onSelect={(bid) => {
          setChosen(bid)
          onSelect(bid.space)
        }}
        columns={[
          { title: t('column.bidder'), width: '62px', cell: (bid) => bid.bidder },
          { title: t('column.space'), width: '1fr', cell: (bid) => <SpaceCell space={bid.space} /> },
          { title: t('column.rent'), width: '90px', numeric: true, cell: rentOf },
          {
            title: t('column.status'),
            width: '92px',
            cell: (bid) => <BidBadge auction={auction} round={round} bid={bid} />,
          },
        ]}
      />
      {selected && <BidActions auction={auction} bid={selected} />}
    </>
  )
}
