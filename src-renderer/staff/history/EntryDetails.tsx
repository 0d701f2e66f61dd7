import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { words } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import type { EventOf } from '@shared/auction/state/events'
import { joinIds } from '@shared/basics/ids'
import { getOpenAuction } from '../state/session'

/** The bids that one file brought, and the rows of it that were refused. */
export function showEntry({ file, bids }: EventOf<'bids-entered'>): void {
  const { t, say, list, money } = words()
  const { labels } = getOpenAuction().auction.building
  void showDialog((done) => (
    <Dialog title={file?.name ?? ''} size="full" onClose={() => done()}>
      <div className="framed grow">
        <Table
          label={t('tab.bids')}
          rows={bids}
          empty={t('import.noRows')}
          columns={[
            { title: t('column.bidder'), width: '1fr', cell: (bid) => bid.bidder },
            { title: t('column.lots'), width: '3fr', cell: (bid) => joinIds(bid.lots) },
            { title: t('column.rent'), width: '1fr', numeric: true, cell: (bid) => money(bid.rent) },
            { title: t('column.use'), width: '1fr', cell: (bid) => say(labels.use(bid.use)) },
            { title: t('column.shaft'), width: '1fr', cell: (bid) => bid.shaft },
            {
              title: t('column.extras'),
              width: '1fr',
              cell: (bid) => list(bid.extras.map((id) => say(labels.utility(id)))),
            },
          ]}
        />
      </div>
      {file && file.refused.length > 0 && (
        <div className="framed grow">
          <Table
            label={t('verdict.refused')}
            rows={file.refused}
            empty=""
            columns={[
              { title: t('column.row'), width: '100px', cell: ({ sheet, row }) => `${sheet ?? ''} ${row}` },
              { title: t('verdict.refused'), width: '1fr', cell: ({ message }) => message },
            ]}
          />
        </div>
      )}
    </Dialog>
  ))
}
