import { useMemo, useState, type ReactNode } from 'react'
import { withReason } from '@renderer/ui/ask'
import { Button } from '@renderer/ui/Button'
import { TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Lots } from '@renderer/ui/Lots'
import { Table } from '@renderer/ui/Table'
import { isFreezing } from '@shared/auction/activity'
import { bidsOf, type Auction, type Round } from '@shared/auction/state'
import { enteredIn, statusIn } from '@shared/auction/state/round-facts'
import { idKey } from '@shared/basics/ids'
import { standingOn, type StandingBid } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import { lotIds, type Space } from '@shared/building/space'
import { record, useLocked } from '../state/session'

const TONES = { winning: 'done', frozen: 'info', standing: '', freezing: 'warning', new: 'done', raised: 'done' }

export function BidBadge({ auction, round, bid }: { auction: Auction; round: Round; bid: StandingBid }): ReactNode {
  const { t } = useWords()
  const before = standingOn(round.before, bid.bidder, bid.space)
  const whileOpen = isFreezing(auction, round, bid)
    ? 'freezing'
    : !before
      ? 'new'
      : before.rent < bid.rent
        ? 'raised'
        : null
  const status = (round.closed ? null : whileOpen) ?? statusIn(round, bid)
  return <span className={`badge ${TONES[status]}`}>{t(`status.${status}`)}</span>
}

interface Props {
  readonly auction: Auction
  readonly round: Round
  readonly onSelect: (space: Space) => void
  readonly onCorrect: (bid: StandingBid) => void
}

export function BidList({ auction, round, onSelect, onCorrect }: Props): ReactNode {
  const { t, money } = useWords()
  const locked = useLocked()
  const [search, setSearch] = useState('')
  const [chosen, setChosen] = useState<StandingBid>()
  const rows = useMemo(() => {
    const wanted = idKey(search)
    return bidsOf(round).filter(
      ({ bidder, space }) =>
        !wanted || idKey(`${bidder} ${bidderOf(auction, bidder).name} ${space.key}`).includes(wanted),
    )
  }, [auction, round, search])
  const selected = chosen && rows.find(({ bidder, space }) => bidder === chosen.bidder && space === chosen.space)
  const strike = ({ bidder, space, rent }: StandingBid): void =>
    withReason(
      {
        title: t('strike.title'),
        text: t('strike.text', { bidder, lots: space.key, rent }),
        action: t('strike.action'),
        danger: true,
      },
      (reason) => record({ type: 'bid-struck', bidder, lots: lotIds(space), reason }),
    )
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
        onSelect={(bid) => (setChosen(bid), onSelect(bid.space))}
        columns={[
          { title: t('column.bidder'), width: '62px', cell: (bid) => bid.bidder },
          { title: t('column.lots'), width: '1fr', cell: (bid) => <Lots space={bid.space} /> },
          { title: t('column.rent'), width: '90px', numeric: true, cell: (bid) => money(bid.rent) },
          {
            title: t('column.status'),
            width: '80px',
            cell: (bid) => <BidBadge auction={auction} round={round} bid={bid} />,
          },
        ]}
      />
      {selected && !round.closed && enteredIn(round).includes(selected) && (
        <fieldset className="bar bottom" disabled={locked}>
          <span className="grow clipped">{`${selected.bidder} · ${selected.space.key}`}</span>
          <Button onPress={() => onCorrect(selected)}>{t('bids.correct')}</Button>
          <Button onPress={() => strike(selected)}>{t('bids.strike')}</Button>
        </fieldset>
      )}
    </>
  )
}
