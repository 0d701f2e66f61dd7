import { useState, type ReactNode } from 'react'
import { ReasonField } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Check, Field, optionsOf, Select, TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { looksPersonal } from '@shared/auction/personal-details'
import { isUnderWay } from '@shared/auction/phase'
import { awaitsDraw, isPublicLottery } from '@shared/auction/state/lottery'
import { hasBids, needsReason } from '@shared/auction/validation'
import { eurosToCents } from '@shared/basics/cents'
import { fromHundredths, MAX_RENT } from '@shared/basics/units'
import { MAX_PRIORITY, MAX_TEXT, plainBidder, type Bidder } from '@shared/bids/bidder'
import { hasQueue } from '@shared/building/setup'
import { LANGUAGES, type Language } from '@shared/messages'
import { PriorityNotice } from '../parts/PriorityNotice'
import { showBidder } from '../state/navigation'
import { record, useAuction } from '../state/session'
import './bidder-form.css'

/** The fields that most bidders leave empty, folded away unless one is filled. */
function MoreFields({ bidder, change }: { bidder: Bidder; change: (changes: Partial<Bidder>) => void }): ReactNode {
  const { t } = useWords()
  const { limit, admitted, kept = {} } = bidder
  const [isOpen] = useState(
    [limit, admitted, bidder.representedBy, bidder.note, bidder.kept].some((each) => each !== undefined),
  )
  const setKeptColumn = (header: string, text: string): void => change({ kept: { ...kept, [header]: text } })
  return (
    <details open={isOpen || undefined}>
      <summary>{t('bidders.more')}</summary>
      <div className="stack">
        <div className="pair">
          <NumberField
            label={t('column.limit')}
            help={t('bidders.limitHelp')}
            unit="€"
            takesThousands
            max={fromHundredths(MAX_RENT)}
            blank={t('limit.none')}
            value={limit === undefined ? undefined : fromHundredths(limit)}
            onChange={(euros?: number) => change({ limit: euros === undefined ? undefined : eurosToCents(euros) })}
          />
          <Field label={t('column.representedBy')} help={t('bidders.representedHelp')}>
            <TextInput
              value={bidder.representedBy ?? ''}
              maxLength={MAX_TEXT}
              onChange={(text) => change({ representedBy: text || undefined })}
            />
          </Field>
        </div>
        <Check
          label={t('bidders.admitted')}
          value={admitted !== false}
          onChange={(isAdmitted) => change({ admitted: isAdmitted ? undefined : false })}
        />
        {Object.entries(kept).map(([header, text]) => (
          <Field key={header} label={header}>
            <TextInput value={text} maxLength={MAX_TEXT} onChange={(next) => setKeptColumn(header, next)} />
          </Field>
        ))}
        <Field label={t('bidders.note')}>
          <TextInput
            value={bidder.note ?? ''}
            maxLength={MAX_TEXT}
            onChange={(text) => change({ note: text || undefined })}
          />
        </Field>
      </div>
    </details>
  )
}

function BidderForm({ registered, done }: { registered?: Bidder; done: (id?: string) => void }): ReactNode {
  const { t } = useWords()
  const auction = useAuction()
  const { types } = auction.building
  const [bidder, setBidder] = useState<Bidder>(registered ?? plainBidder('', types.all[0]?.id ?? ''))
  const change = (changes: Partial<Bidder>): void => setBidder({ ...bidder, ...changes })
  const bidderWithSameId = registered ? undefined : auction.bidders.find(bidder.id)
  const hasBid = registered && hasBids(auction, registered.id)
  const [reason, setReason] = useState('')
  const asksReason = needsReason(auction, bidder) && bidderWithSameId === undefined
  const save = async (): Promise<void> => {
    if (
      !(await record({
        type: 'bidders-registered',
        bidders: [{ ...bidder, id: bidder.id.trim() }],
        reason: asksReason ? reason : undefined,
      }))
    )
      return
    done(bidder.id.trim())
  }
  return (
    <Dialog
      title={t(registered ? 'bidders.edit' : 'bidders.add')}
      onClose={() => done()}
      action={{
        text: t('action.save'),
        run: save,
        disabled: bidder.id.trim() === '' || bidderWithSameId !== undefined || (asksReason && reason.trim() === ''),
      }}
    >
      <Field
        label={t('bidders.id')}
        help={bidderWithSameId ? t('bidder.idTaken', { bidder: bidderWithSameId.id }) : t('bidders.idHelp')}
      >
        <TextInput
          value={bidder.id}
          disabled={registered !== undefined}
          maxLength={100}
          aria-invalid={bidderWithSameId !== undefined}
          onChange={(id) => change({ id })}
        />
      </Field>
      {!registered && looksPersonal(bidder.id.trim()) && (
        <Callout tone="warning">{t('privacy.personalIds', { count: 1, ids: [bidder.id] })}</Callout>
      )}
      <Field label={t('column.name')}>
        <TextInput value={bidder.name} maxLength={MAX_TEXT} onChange={(name) => change({ name })} />
      </Field>
      <div className="pair">
        <Field label={t('column.type')}>
          <Select
            value={bidder.type}
            disabled={hasBid}
            options={optionsOf(types.all, auction.building.labels.type)}
            onChange={(type) => change({ type })}
          />
        </Field>
        <Field label={t('column.language')}>
          <Select<Language | undefined>
            value={bidder.language}
            options={[[undefined, '–'], ...LANGUAGES.map((each) => [each, t(`language.${each}`)] as const)]}
            onChange={(language) => change({ language })}
          />
        </Field>
      </div>
      <Check
        label={t('bidders.allOrNothing')}
        value={bidder.allOrNothing}
        disabled={hasBid}
        onChange={(allOrNothing) => change({ allOrNothing })}
      />
      {hasBid && <small>{t('bidder.locked', { bidder: registered.id })}</small>}
      {(['address', 'email'] as const).map((field) => (
        <Field key={field} label={t(`column.${field}`)}>
          <TextInput
            value={bidder[field] ?? ''}
            maxLength={MAX_TEXT}
            onChange={(text) => change({ [field]: text || undefined })}
          />
        </Field>
      ))}
      {hasQueue(auction.building.setup) && (
        <NumberField
          label={t('column.priority')}
          help={t('priority.help')}
          max={MAX_PRIORITY}
          blank="0"
          value={bidder.priority}
          onChange={(priority?: number) => change({ priority: priority || undefined })}
        />
      )}
      <MoreFields bidder={bidder} change={change} />
      {!registered && isPublicLottery(auction.building.setup) && !awaitsDraw(auction) && isUnderWay(auction) && (
        <Callout tone="info">{t(hasQueue(auction.building.setup) ? 'draw.lateInQueue' : 'draw.late')}</Callout>
      )}
      {(hasBid || asksReason) && (
        <div className="pinned stack tight">
          <PriorityNotice auction={auction} bidders={[bidder]} />
          {hasBid && (bidder.limit !== registered.limit || bidder.admitted !== registered.admitted) && (
            <Callout tone="info">{t('bidders.bidsStand')}</Callout>
          )}
          <ReasonField value={reason} onChange={setReason} />
        </div>
      )}
    </Dialog>
  )
}

/** Shows the form for a new or a registered bidder, and resolves to the bidder's id once he is saved. */
export function askBidder(registered?: Bidder): Promise<string | undefined> {
  return showDialog<string>((done) => <BidderForm registered={registered} done={done} />)
}

export function editBidder(registered?: Bidder): void {
  void askBidder(registered).then((id) => id && showBidder(id))
}
