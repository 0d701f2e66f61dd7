import { Download, Printer } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { isDecided } from '@shared/auction/state'
import { DOCUMENTS, recipientsOf, type Order } from '@shared/documents/order'
import { LANGUAGES, type Language } from '@shared/messages'
import { draftOf } from '../state/drafts'
import { showDocument, useNavigation } from '../state/navigation'
import { record, useLocked, useOpen } from '../state/session'
import { printPdf, savePdf, usePreview } from './output'
import { PdfPreview } from './PdfPreview'
import { StationeryForm, type StationeryDraft } from './StationeryForm'
import './documents.css'

const kept = draftOf<StationeryDraft>('stationery')

export default function DocumentsScreen(): ReactNode {
  const { t, say, language: own } = useWords()
  const { auction, entries } = useOpen()
  const locked = useLocked()
  const decided = auction.rounds.filter(isDecided)
  const kind = useNavigation((state) => state.document) ?? (decided.length > 0 ? 'handout' : 'catalogue')
  const [wantedRound, setRound] = useState<number>()
  const [forced, setForced] = useState<Language>()
  const [wantedBidder, setBidder] = useState<string>()
  const [draft, setDraft] = useState<StationeryDraft>()
  useEffect(() => void kept.load().then((found) => found && setDraft(found)), [])

  const personal = kind === 'slips' || kind === 'contracts'
  const byRound = kind === 'handout' || kind === 'slips'
  const round = (byRound ? decided.find(({ number }) => number === wantedRound) : undefined) ?? decided.at(-1)
  const recipients = personal && round ? recipientsOf(auction, round, kind) : []
  const bidder = recipients.find(({ id }) => id === wantedBidder)?.id
  const order: Order = { kind, round: round?.number, bidder, language: forced ?? own, forced: forced !== undefined }
  // The preview shows one bidder's pages, so that it keeps up with typing.
  const { pdf, notes, fresh } = usePreview(
    {
      ...order,
      bidder: bidder ?? recipients[0]?.id,
      forced: order.forced || draft !== undefined,
      preview: draft ?? { stationery: auction.stationery, pictures: {} },
    },
    entries.length,
  )
  const what = [byRound && round && t('word.round', { round: round.number }), t(`document.${kind}`), bidder]
    .filter(Boolean)
    .join(' ')
  const stopEditing = (): void => (kept.drop(), setDraft(undefined))
  const save = async ({ stationery, pictures }: StationeryDraft): Promise<void> => {
    const added = Object.entries(pictures).map(([id, data]) => ({ type: 'picture-added', id, data }) as const)
    if (await record(...added, { type: 'stationery-saved', stationery })) stopEditing()
  }

  return (
    <div className="screen">
      {draft ? (
        <aside className="side" aria-label={t('stationery.title')}>
          <StationeryForm
            draft={draft}
            onChange={(next) => (kept.keep(next), setDraft(next))}
            language={order.language}
            onLanguage={setForced}
          />
          <div className="bar bottom">
            <span className="grow" />
            <Button onPress={stopEditing}>{t('action.cancel')}</Button>
            <Button tone="primary" disabled={locked} onPress={() => save(draft)}>
              {t('action.save')}
            </Button>
          </div>
        </aside>
      ) : (
        <nav className="side documents" aria-label={t('screen.documents')}>
          <div className="list scrolls grow">
            {DOCUMENTS.map((each) => (
              <button key={each} type="button" aria-pressed={each === kind} onClick={() => showDocument(each)}>
                <strong className="second-line">{t(`document.${each}`)}</strong>
                <small>{t(`document.${each}.help`)}</small>
              </button>
            ))}
          </div>
          <div className="padded stack">
            <Button disabled={locked} onPress={() => setDraft({ stationery: auction.stationery, pictures: {} })}>
              {t('stationery.title')}
            </Button>
          </div>
        </nav>
      )}
      <div className="column">
        <div className="bar document-bar">
          {byRound && decided.length > 0 && (
            <Select
              aria-label={t('column.round')}
              value={round?.number}
              options={decided.map(({ number }) => [number, t('word.round', { round: number })])}
              onChange={setRound}
            />
          )}
          {recipients.length > 0 && (
            <Select<string | undefined>
              aria-label={t('column.bidder')}
              value={bidder}
              options={[
                [undefined, t('documents.all', { count: recipients.length })],
                ...recipients.map(({ id, name }) => [id, `${id} ${name}`] as const),
              ]}
              onChange={setBidder}
            />
          )}
          {!draft && (
            <Select<Language | undefined>
              aria-label={t('documents.language')}
              value={personal ? forced : order.language}
              options={[
                ...(personal ? [[undefined, t('documents.ownLanguage')] as const] : []),
                ...LANGUAGES.map((each) => [each, t(`language.${each}`)] as const),
              ]}
              onChange={setForced}
            />
          )}
          <small className="grow clipped" role="status">
            {!fresh
              ? t('documents.making')
              : pdf &&
                (personal && !bidder ? t('documents.firstShown') : t('documents.pages', { count: pdf.numPages }))}
          </small>
          {!draft && (
            <fieldset className="row" disabled={!pdf || !fresh}>
              {personal && !bidder && (
                <Button onPress={() => savePdf(what, { ...order, separate: true })}>{t('documents.saveEach')}</Button>
              )}
              <Button icon={Download} onPress={() => savePdf(what, order)}>
                {t('documents.save')}
              </Button>
              <Button icon={Printer} tone="primary" onPress={() => printPdf(order)}>
                {t('documents.print')}
              </Button>
            </fieldset>
          )}
        </div>
        {pdf && notes.length > 0 && (
          <Callout tone={notes.some(({ key }) => key === 'contract.unknownPlaceholder') ? 'problem' : 'warning'}>
            {notes.map((note, i) => (
              <p key={i}>{say(note)}</p>
            ))}
          </Callout>
        )}
        {pdf ? (
          <PdfPreview key={kind} pdf={pdf} />
        ) : (
          <p className="empty">{fresh ? notes.map(say).join(' ') : t('documents.making')}</p>
        )}
      </div>
    </div>
  )
}
