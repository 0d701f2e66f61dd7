import { FileUp, UserPlus } from 'lucide-react'
import { useMemo, useState, type ReactNode } from 'react'
import { Swatch } from '@renderer/plan/Legend'
import { Button } from '@renderer/ui/Button'
import { TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { currentRound, winnersOf } from '@shared/auction/state'
import { isBidderFound, shownName, type Bidder } from '@shared/bids/bidder'
import { paintOf } from '@shared/plan/palette'
import { editBidder } from '../bids/BidderForm'
import { importBidders } from '../import/start-import'
import { showBidder, useNavigation } from '../state/navigation'
import { useAuction, useLocked } from '../state/session'
import { BidderPage } from './BidderPage'

export function BiddersScreen(): ReactNode {
  const { t, say } = useWords()
  const auction = useAuction()
  const locked = useLocked()
  const { bidders, building } = auction
  const [search, setSearch] = useState('')
  const rows = useMemo(() => bidders.all.filter((bidder) => isBidderFound(bidder, search)), [bidders, search])
  const selected = bidders.find(useNavigation((state) => state.bidder) ?? '') ?? rows[0]
  const lastSolved = auction.rounds.findLast(({ outcome }) => outcome)
  const statusCell = ({ id, admitted }: Bidder): ReactNode => {
    if (auction.excluded.has(id)) return <span className="badge problem">{t('status.excluded')}</span>
    if (admitted === false) return <span className="badge problem">{t('status.notAdmitted')}</span>
    return lastSolved && winnersOf(lastSolved).has(id) && <span className="badge done">{t('status.winning')}</span>
  }
  const nameCell = (bidder: Bidder): ReactNode => (
    <>
      <span className="clipped second-line">{shownName(bidder, { t })}</span>
      <small className="row">
        <Swatch paint={paintOf(building, building.types.find(bidder.type))} />
        <span className="clipped">{say(building.labels.type(bidder.type))}</span>
      </small>
    </>
  )
  return (
    <div className="screen">
      <aside className="side">
        <div className="bar">
          <TextInput
            className="grow"
            type="search"
            aria-label={t('bidders.search')}
            placeholder={t('word.bidders', { count: bidders.all.length })}
            value={search}
            onChange={(text) => {
              setSearch(text)
              showBidder(null)
            }}
          />
          <Button icon={UserPlus} disabled={locked} onPress={() => editBidder()}>
            {t('action.add')}
          </Button>
          <Button
            icon={FileUp}
            tone={bidders.all.length === 0 ? 'primary' : undefined}
            disabled={locked}
            onPress={() => importBidders()}
          >
            {t('action.import')}
          </Button>
        </div>
        <Table
          label={t('screen.bidders')}
          rows={rows}
          empty={t(search ? 'search.nothing' : 'bidders.empty')}
          selected={selected}
          onSelect={({ id }) => showBidder(id)}
          columns={[
            { title: t('column.bidder'), width: '70px', cell: ({ id }) => id },
            { title: t('column.name'), width: 'minmax(0, 1fr)', cell: nameCell },
            {
              title: t('tab.bids'),
              width: '62px',
              numeric: true,
              cell: ({ id }) => currentRound(auction)?.book.get(id)?.length,
            },
            { title: t('column.status'), width: '104px', cell: statusCell },
          ]}
        />
      </aside>
      {selected ? (
        <BidderPage key={selected.id} auction={auction} bidder={selected} />
      ) : (
        <p className="empty">
          {t('bidders.help', { types: building.types.all.map(({ id }) => building.labels.type(id)) })}
        </p>
      )}
    </div>
  )
}
