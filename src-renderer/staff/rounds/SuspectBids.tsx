import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import type { Auction, Round } from '@shared/auction/state'
import { suspectBids, wins } from '@shared/auction/state/round-facts'
import { SpaceCell } from '../parts/SpaceCell'

/** The amounts of a round that look like typing errors; nothing where there are none. */
export function SuspectBids({ auction, round }: { auction: Auction; round: Round }): ReactNode {
  const { t, say, money } = useWords()
  const suspects = suspectBids(auction, round)
  return (
    suspects.length > 0 && (
      <>
        <h3>{t('suspect.list', { count: suspects.length })}</h3>
        <div className="framed short-table">
          <Table
            label={t('verdict.doubtful')}
            rows={suspects}
            empty=""
            toneOf={() => 'warning'}
            columns={[
              { title: t('column.bidder'), width: '80px', cell: ({ bid }) => bid.bidder },
              { title: t('column.space'), width: '1fr', cell: ({ bid }) => <SpaceCell space={bid.space} /> },
              {
                title: t('column.rent'),
                width: '110px',
                numeric: true,
                cell: ({ bid }) => <strong>{money(bid.rent)}</strong>,
              },
              {
                title: t('column.note'),
                width: '2fr',
                cell: ({ bid, reason }) => (
                  <>
                    {wins(round, bid) && <span className="badge warning">{t('status.winning')}</span>} {say(reason)}
                  </>
                ),
              },
            ]}
          />
        </div>
      </>
    )
  )
}
