import { Download } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { DOCUMENTS, recipientsOf, roundsWith } from '@shared/documents/kinds'
import type { DocumentRequest, PdfKind } from '@shared/documents/request'
import type { Language } from '@shared/messages'
import { savePdf, usePreview, type DocumentPreview } from '../parts/output'
import { PrintButton } from '../parts/PrintButton'
import { useOpenAuction, useSession } from '../state/session'
import { DocumentLanguage } from './DocumentLanguage'
import { PdfPreview } from './PdfPreview'

/** A preview's pages, below its warnings. */
export function PreviewPages({ pdf, notes, hasFaults, fresh }: DocumentPreview): ReactNode {
  const { t, say } = useWords()
  if (!pdf) return <p className="empty">{fresh ? notes.map(say).join(' ') : t('documents.making')}</p>
  return (
    <>
      {notes.length > 0 && (
        <Callout tone={hasFaults ? 'problem' : 'warning'}>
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
export function DocumentPane({ kind }: { kind: PdfKind }): ReactNode {
  const { t, language: staffLanguage } = useWords()
  const { auction, entries } = useOpenAuction()
  const rounds = roundsWith(auction, kind)
  const work = useSession((state) => state.work)
  /** The language that staff chose, in place of each bidder's own. */
  const [forcedLanguage, setForcedLanguage] = useState<Language>()
  const [wantedRound, setRound] = useState<number>()
  /** Null for a blank form. */
  const [wantedBidder, setBidder] = useState<string | null>()

  const { perRound, isFor, blank: whenBlank } = DOCUMENTS[kind]
  const offersBlank = whenBlank === 'byChoice'
  const blank = offersBlank ? wantedBidder === null : whenBlank === 'untilResult' && rounds.length === 0
  const isPersonal = isFor !== undefined && !blank
  const isPerRound = perRound !== undefined
  const round = (isPerRound ? rounds.find(({ number }) => number === wantedRound) : undefined) ?? rounds.at(-1)
  const recipients = recipientsOf(auction, round, kind)
  const bidder = recipients.find(({ id }) => id === wantedBidder)?.id
  const order: DocumentRequest = {
    kind,
    round: round?.number,
    bidder,
    blank,
    language: forcedLanguage ?? staffLanguage,
    forced: forcedLanguage !== undefined,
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
  const fileTitle = [isPerRound && round && t('word.round', { round: round.number }), t(`document.${kind}`), bidder]
    .filter(Boolean)
    .join(' ')
  return (
    <div className="column">
      <div className="bar document-bar">
        {isPerRound && rounds.length > 0 && (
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
        <DocumentLanguage
          isPersonal={isPersonal}
          value={isPersonal ? forcedLanguage : order.language}
          onChange={setForcedLanguage}
        />
        <small className="grow clipped" role="status">
          {!fresh
            ? t('documents.making')
            : pdf &&
              (isPersonal && !bidder ? t('documents.firstShown') : t('documents.pages', { count: pdf.numPages }))}
        </small>
        {work?.kind === 'verifying' && (
          <>
            <small role="status">{t('progress.verifying', work)}</small>
            <Button onPress={() => api.stopWork()}>{t('action.stop')}</Button>
          </>
        )}
        <fieldset className="row" disabled={!pdf || !fresh}>
          {isPersonal && !bidder && (
            <Button onPress={() => savePdf(fileTitle, { ...order, separate: true })}>{t('documents.saveEach')}</Button>
          )}
          <Button icon={Download} onPress={() => savePdf(fileTitle, order)}>
            {t('documents.save')}
          </Button>
          <PrintButton order={order} tone="primary" text={t('documents.print')} />
        </fieldset>
      </div>
      <PreviewPages {...preview} />
    </div>
  )
}
