import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { isDecided } from '@shared/auction/state'
import { LISTED_DOCUMENTS } from '@shared/documents/kinds'
import type { Language } from '@shared/messages'
import { draftOf } from '../state/drafts'
import { showDocument, useNavigation } from '../state/navigation'
import { record, useAuction, useLocked } from '../state/session'
import { BidderPagePane } from './BidderPagePane'
import { DocumentPane } from './DocumentPane'
import { StationeryForm, type StationeryDraft } from './StationeryForm'
import './documents.css'

const kept = draftOf<StationeryDraft>('stationery')

export default function DocumentsScreen(): ReactNode {
  const { t, language: own } = useWords()
  const auction = useAuction()
  const locked = useLocked()
  const decided = auction.rounds.filter(isDecided)
  const kind = useNavigation((state) => state.document) ?? (decided.length > 0 ? 'handout' : 'catalogue')
  const [forced, setForced] = useState<Language>()
  const [draft, setDraft] = useState<StationeryDraft>()
  const [readingLogo, setReadingLogo] = useState(false)
  useEffect(() => {
    void kept.load().then((found) => {
      if (!found) return
      showDocument('contracts')
      setDraft(found)
    })
  }, [])
  const keepIfChanged = useEffectEvent((latest: StationeryDraft): void => {
    if (latest.stationery !== auction.stationery) kept.keep(latest)
  })
  useEffect(() => draft && keepIfChanged(draft), [draft])

  const stopEditing = (): void => {
    kept.drop()
    setDraft(undefined)
  }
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
            onChange={(update) => setDraft((latest) => latest && update(latest))}
            onReading={setReadingLogo}
            language={forced ?? own}
            onLanguage={setForced}
          />
          <div className="bar bottom">
            <span className="grow" />
            <Button onPress={stopEditing}>{t('action.cancel')}</Button>
            <Button tone="primary" disabled={locked || readingLogo} onPress={() => save(draft)}>
              {t('action.save')}
            </Button>
          </div>
        </aside>
      ) : (
        <nav className="side documents" aria-label={t('screen.documents')}>
          <div className="list scrolls grow">
            {(['page', ...LISTED_DOCUMENTS] as const).map((each) => (
              <button key={each} type="button" aria-pressed={each === kind} onClick={() => showDocument(each)}>
                <strong className="second-line">{t(`document.${each}`)}</strong>
                <small>{t(`document.${each}.help`)}</small>
              </button>
            ))}
          </div>
          <div className="padded stack">
            <Button
              disabled={locked}
              onPress={() => {
                showDocument('contracts')
                setDraft({ stationery: auction.stationery, pictures: {} })
              }}
            >
              {t('stationery.title')}
            </Button>
          </div>
        </nav>
      )}
      <div className="column">
        {kind === 'page' ? (
          <BidderPagePane />
        ) : (
          <DocumentPane kind={kind} draft={draft} forced={forced} setForced={setForced} />
        )}
      </div>
    </div>
  )
}
