import { useMemo, useState, type ReactNode } from 'react'
import { ReasonField } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { Check } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { withErasedNamesCut } from '@shared/auction/erasure'
import { personalIds } from '@shared/auction/personal-details'
import { changedFields, needsReason } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { idKey } from '@shared/basics/ids'
import { withItemToggled } from '@shared/basics/lists'
import { titleOfField, type Bidder } from '@shared/bids/bidder'
import { readBidderRows } from '@shared/import/tables/bidder-rows'
import { bidderColumnsOf, type BidderField } from '@shared/import/tables/column-sets'
import { otherColumns } from '@shared/import/tables/columns'
import { message } from '@shared/messages'
import { PriorityNotice } from '../parts/PriorityNotice'
import { notify } from '../state/notices'
import { record, useAuction } from '../state/session'
import { Preview, useSources, type PreviewRow } from './Preview'
import { rowsOfAll, type ReadFiles, type ImportFile } from './sources'

const WIDTHS = {
  bidder: '80px',
  name: '2fr',
  type: '100px',
  allOrNothing: '60px',
  address: '2fr',
  email: '2fr',
  language: '64px',
  limit: '84px',
  admitted: '84px',
  representedBy: '1.5fr',
  priority: '76px',
}

/** Lets staff tick which of a file's other columns are stored with each bidder. No other is stored. */
function KeptColumns({
  sources,
  onChange,
}: {
  sources: readonly ImportFile<BidderField>[]
  onChange: (old: ImportFile<BidderField>, changes: Partial<ImportFile<BidderField>>) => void
}): ReactNode {
  const { t } = useWords()
  const boxes = sources.flatMap((source) =>
    source.sheets.flatMap((sheet, i) =>
      otherColumns(sheet.table, sheet.mapping).map(({ column, header }) => {
        const { kept = [] } = sheet.mapping
        const mapping = { ...sheet.mapping, kept: withItemToggled(kept, column) }
        return (
          <Check
            key={`${source.sha256} ${i} ${column}`}
            label={header}
            value={kept.includes(column)}
            onChange={() => onChange(source, { sheets: source.sheets.with(i, { ...sheet, mapping }) })}
          />
        )
      }),
    ),
  )
  return (
    boxes.length > 0 && (
      <fieldset className="row wrap">
        <legend>{t('bidders.keep')}</legend>
        {boxes}
      </fieldset>
    )
  )
}

export function BidderImport({ read, done }: { read: ReadFiles<BidderField>; done: () => void }): ReactNode {
  const { t, say } = useWords()
  const auction = useAuction()
  const [sources, change] = useSources(read.sources)
  const [bringsBack, setBringsBack] = useState(false)
  const rows = useMemo(() => {
    const fileRows = rowsOfAll(sources, bidderColumnsOf(auction.building.setup))
    const bidderRows = readBidderRows(
      auction,
      fileRows.map(({ row }) => row),
    )
    const listed = bidderRows.flatMap(({ bidder }) => (bidder.ok ? bidder.value : []))
    const cutBidders = new Map(
      (bringsBack ? [] : withErasedNamesCut(listed, auction.erased)).map((each) => [each.id, each]),
    )
    return bidderRows.map(
      ({ bidder: result }, i): PreviewRow<BidderField> & { bidder?: Bidder; isErased?: boolean } => {
        if (!result.ok) return { ...assertDefined(fileRows[i]), outcome: 'refused', notes: result.problems }
        const bidder = cutBidders.get(result.value.id) ?? result.value
        const isErased = auction.erased.has(idKey(bidder.id))
        if (isErased && !bringsBack)
          return {
            ...assertDefined(fileRows[i]),
            outcome: 'unchanged',
            notes: [message('privacy.staysErased')],
            isErased,
          }
        const registered = auction.bidders.find(bidder.id)
        const fields = registered ? changedFields(auction, bidder).map(titleOfField) : []
        const isUnchanged = registered !== undefined && fields.length === 0
        const change = registered ? 'changed' : 'new'
        return {
          ...assertDefined(fileRows[i]),
          outcome: isUnchanged ? 'unchanged' : change,
          notes: [
            ...(fields.length > 0 ? [message('bidders.changes', { fields })] : []),
            ...(JSON.stringify(bidder) === JSON.stringify(result.value) ? [] : [message('privacy.nameLeftOut')]),
          ],
          bidder: isUnchanged ? undefined : bidder,
          isErased,
        }
      },
    )
  }, [auction, sources, bringsBack])

  const [reason, setReason] = useState('')
  const bidders = rows.flatMap(({ bidder }) => bidder ?? [])
  const countNeedingReason = bidders.filter((bidder) => needsReason(auction, bidder)).length
  const erasedCount = rows.filter(({ isErased }) => isErased).length
  const save = async (): Promise<void> => {
    if (!(await record({ type: 'bidders-registered', bidders, reason: countNeedingReason > 0 ? reason : undefined })))
      return
    done()
    notify('done', message('history.bidders', { count: bidders.length }))
  }
  return (
    <Preview
      title={t('bidders.import')}
      set={bidderColumnsOf(auction.building.setup)}
      widths={WIDTHS}
      sources={sources}
      problems={read.problems}
      rows={rows}
      onChange={change}
      action={(count) => t('import.recordBidders', { count })}
      onRecord={save}
      awaitsConfirmation={countNeedingReason > 0 && reason.trim() === ''}
      onClose={() => done()}
    >
      <KeptColumns sources={sources} onChange={change} />
      {personalIds(bidders.filter(({ id }) => !auction.bidders.find(id))).map((text) => (
        <Callout key={text.key} tone="warning">
          {say(text)}
        </Callout>
      ))}
      {erasedCount > 0 && (
        <Check label={t('privacy.returning', { count: erasedCount })} value={bringsBack} onChange={setBringsBack} />
      )}
      <PriorityNotice auction={auction} bidders={bidders} />
      {countNeedingReason > 0 && (
        <Callout tone="warning">
          <p>{t('bidders.changesNeedReason', { count: countNeedingReason })}</p>
          <ReasonField value={reason} onChange={setReason} />
        </Callout>
      )}
    </Preview>
  )
}
