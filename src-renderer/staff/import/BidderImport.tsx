import { useMemo, useState, type ReactNode } from 'react'
import { ReasonField } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { changedFields, needsReason } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import type { Bidder } from '@shared/bids/bidder'
import { readBidderRows } from '@shared/import/tables/bidder-rows'
import { BIDDER_COLUMNS, type BidderField } from '@shared/import/tables/columns'
import { message } from '@shared/messages'
import { notify } from '../state/notices'
import { record, useAuction } from '../state/session'
import { Preview, useSources, type PreviewRow } from './Preview'
import { rowsOf, type Read } from './sources'

const WIDTHS = {
  bidder: '80px',
  name: '2fr',
  type: '100px',
  allOrNothing: '60px',
  address: '2fr',
  email: '2fr',
  language: '64px',
}

export function BidderImport({ read, done }: { read: Read<BidderField>; done: () => void }): ReactNode {
  const { t } = useWords()
  const auction = useAuction()
  const [sources, change] = useSources(read.sources)
  const rows = useMemo(() => {
    const all = sources.flatMap((source) => rowsOf(source, BIDDER_COLUMNS).rows.map((row) => ({ source, row })))
    return readBidderRows(
      auction,
      all.map(({ row }) => row),
    ).map(({ bidder }, i): PreviewRow<BidderField> & { bidder?: Bidder } => {
      if (!bidder.ok) return { ...assertDefined(all[i]), outcome: 'refused', notes: bidder.problems }
      const known = auction.bidders.find(bidder.value.id)
      const same = known !== undefined && changedFields(auction, bidder.value).length === 0
      return {
        ...assertDefined(all[i]),
        outcome: same ? 'unchanged' : known ? 'changed' : 'new',
        notes: [],
        bidder: same ? undefined : bidder.value,
      }
    })
  }, [auction, sources])

  const [reason, setReason] = useState('')
  const bidders = rows.flatMap(({ bidder }) => bidder ?? [])
  const bound = bidders.filter((bidder) => needsReason(auction, bidder)).length
  const save = async (): Promise<void> => {
    if (!(await record({ type: 'bidders-registered', bidders, reason: bound > 0 ? reason : undefined }))) return
    done()
    notify('done', message('history.bidders', { count: bidders.length }))
  }
  return (
    <Preview
      title={t('bidders.import')}
      set={BIDDER_COLUMNS}
      widths={WIDTHS}
      sources={sources}
      problems={read.problems}
      rows={rows}
      onChange={change}
      action={(count) => t('import.recordBidders', { count })}
      onRecord={save}
      isHeld={bound > 0 && reason.trim() === ''}
      onClose={() => done()}
    >
      {bound > 0 && (
        <Callout tone="warning">
          <p>{t('bidders.changesNeedReason', { count: bound })}</p>
          <ReasonField value={reason} onChange={setReason} />
        </Callout>
      )}
    </Preview>
  )
}
