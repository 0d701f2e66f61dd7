import { Download } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { DOCUMENTS, recipientsOf, roundsWith } from '@shared/documents/kinds'
import type { DocumentKind, Order } from '@shared/documents/order'
import type { Language } from '@shared/messages'
import { savePdf, usePreview, type Preview } from '../parts/output'
import { PrintButton } from '../parts/PrintButton'
import { useOpen, useSession } from '../state/session'
import { DocumentLanguage } from './DocumentLanguage'
import { PdfPreview } from './PdfPreview'

/** A preview's pages, below what there is to say of them. */
export function PreviewPages({ pdf, notes, fresh }: Preview): ReactNode {
  const { t, say } = useWords()
  if (!pdf) return <p className="empty">{fresh ? notes.map(say).join(' ') : t('documents.making')}</p>
  return (
    <>
      {notes.length > 0 && (
        <Callout tone={notes.some(({ key }) => key === 'contract.inText') ? 'problem' : 'warning'}>
          {notes.map((note, i) => (
            <p key={i}>{say(note)}</p>
          ))}
        </Callout>
      )}
      <PdfPreview pdf={pdf} />
    </>
  )
}

/** One document as it would print, with what can be chosen about it. */
export function DocumentPane({ kind }: { kind: DocumentKind }): ReactNode {
  const { t, language: own } = useWords()
  const { auction, entries } = useOpen()
  const rounds = roundsWith(auction, kind)
  const work = useSession((state) => state.work)
  /** The language that staff chose, in place of each bidder's own. */
  const [forced, setForced] = useState<Language>()
  const [wantedRound, setRound] = useState<number>()
  /** Null for a blank form. */
  const [wantedBidder, setBidder] = useState<string | null>()

  const { perRound, isFor, blank: whenBlank } = DOCUMENTS[kind]
  const offersBlank = whenBlank === 'byChoice'
  const blank = offersBlank ? wantedBidder === null : whenBlank === 'untilResult' && rounds.length === 0
  const personal = isFor !== undefined && !blank
  const byRound = perRound !== undefined
  const round = (byRound ? rounds.find(({ number }) => number === wantedRound) : undefined) ?? rounds.at(-1)
  const recipients = recipientsOf(auction, round, kind)
  const bidder = recipients.find(({ id }) => id === wantedBidder)?.id
  const order: Order = {
    kind,
    round: round?.number,
    bidder,
    blank,
    language: forced ?? own,
    forced: forced !== undefined,
  }
  // The preview shows one bidder's pages, so that it is there at once.
  const preview = usePreview(
    {
      ...order,
      bidder: bidder ?? recipients[0]?.id,
      preview: { stationery: auction.stationery, pictures: {} },
    },
    entries.length,
  )
  const { pdf, fresh } = preview
  const what = [byRound && round && t('word.round', { round: round.number }), t(`document.${kind}`), bidder]
    .filter(Boolean)
    .join(' ')
  return (
    <div className="column">
      <div className="bar document-bar">
        {byRound && rounds.length > 0 && (
          <Select
            aria-label={t('column.round')}
            value={round?.number}
            options={rounds.map(({ number }) => [number, t('word.round', { round: number })])}
            onChange={setRound}
          />
        )}
        {recipients.length > 0 && (
          <Select<string | null | undefined>
            aria-label={t('column.bidder')}
            value={blank ? null : bidder}
            options={[
              [undefined, t('documents.all', { count: recipients.length })],
              ...(offersBlank ? [[null, t('documents.blank')] as const] : []),
              ...recipients.map(({ id, name }) => [id, `${id} ${name}`] as const),
            ]}
            onChange={setBidder}
          />
        )}
        <DocumentLanguage isPersonal={personal} value={personal ? forced : order.language} onChange={setForced} />
        <small className="grow clipped" role="status">
          {!fresh
            ? t('documents.making')
            : pdf && (personal && !bidder ? t('documents.firstShown') : t('documents.pages', { count: pdf.numPages }))}
        </small>
        {work?.kind === 'verifying' && (
          <>
            <small role="status">{t('progress.verifying', work)}</small>
            <Button onPress={() => api.stopWork()}>{t('action.stop')}</Button>
          </>
        )}
        <fieldset className="row" disabled={!pdf || !fresh}>
          {personal && !bidder && (
            <Button onPress={() => savePdf(what, { ...order, separate: true })}>{t('documents.saveEach')}</Button>
          )}
          <Button icon={Download} onPress={() => savePdf(what, order)}>
            {t('documents.save')}
          </Button>
          <PrintButton order={order} tone="primary" text={t('documents.print')} />
        </fieldset>
      </div>
      <PreviewPages {...preview} />
    </div>
  )
}
