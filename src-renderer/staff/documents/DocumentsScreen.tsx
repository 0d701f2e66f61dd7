import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { isDecided } from '@shared/auction/state'
import { LISTED_DOCUMENTS } from '@shared/documents/kinds'
import type { DocumentKind } from '@shared/documents/order'
import { usePreview } from '../parts/output'
import { draftOf } from '../state/drafts'
import { showDocument, useNavigation, type Pane } from '../state/navigation'
import { record, useAuction, useLocked } from '../state/session'
import { BidderPagePane } from './BidderPagePane'
import { DocumentPane, PreviewPages } from './DocumentPane'
import { LeasesPane } from './LeasesPane'
import type { Editing, StationeryDraft } from './stationery-draft'
import { StationeryForm } from './StationeryForm'
import './documents.css'

const kept = draftOf<StationeryDraft>('stationery')

const PANES = [
  'page',
  ...LISTED_DOCUMENTS.flatMap((kind): Pane[] => (kind === 'contracts' ? [kind, 'leases'] : [kind])),
] as const

const shownWhile = ({ part }: Editing): DocumentKind => (part === 'cover' ? 'catalogue' : 'contracts')

/** The paper that shows what is being edited. */
function DraftPane({ draft, editing }: { draft: StationeryDraft; editing: Editing }): ReactNode {
  const { t } = useWords()
  const kind = shownWhile(editing)
  const use = editing.part === 'clauses' ? editing.use : undefined
  const preview = usePreview({ kind, blank: true, use, language: editing.language, preview: draft }, 0)
  return (
    <div className="column">
      <small className="bar document-bar" role="status">
        {preview.fresh ? t('documents.pages', { count: preview.pdf?.numPages ?? 0 }) : t('documents.making')}
      </small>
      <PreviewPages key={kind} {...preview} />
    </div>
  )
}

function PaneOf({ kind }: { kind: Pane }): ReactNode {
  if (kind === 'page') return <BidderPagePane />
  // With a key, so that what was chosen for one paper does not hold for the next.
  return kind === 'leases' ? <LeasesPane /> : <DocumentPane key={kind} kind={kind} />
}

export default function DocumentsScreen(): ReactNode {
  const { t, language: own } = useWords()
  const auction = useAuction()
  const locked = useLocked()
  const decided = auction.rounds.filter(isDecided)
  const kind = useNavigation((state) => state.document) ?? (decided.length > 0 ? 'handout' : 'catalogue')
  const [editing, setEditing] = useState<Editing>({ part: 'letterhead', language: own })
  const [draft, setDraft] = useState<StationeryDraft>()
  const [isReading, setReading] = useState(false)
  useEffect(() => {
    void kept.load().then((found) => found && setDraft(found))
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
    const isUsed = (id: string): boolean => id === stationery.logo || id === stationery.cover?.picture
    const added = Object.entries(pictures)
      .filter(([id]) => isUsed(id))
      .map(([id, data]) => ({ type: 'picture-added', id, data }) as const)
    // These are set elsewhere, perhaps since this draft was begun.
    const { leases, pageAddress } = auction.stationery
    if (!(await record(...added, { type: 'stationery-saved', stationery: { ...stationery, leases, pageAddress } })))
      return
    showDocument(shownWhile(editing))
    stopEditing()
  }

  return (
    <div className="screen">
      {draft ? (
        <aside className="side" aria-label={t('stationery.title')}>
          <StationeryForm
            draft={draft}
            onChange={(update) => setDraft((latest) => latest && update(latest))}
            onReading={setReading}
            editing={editing}
            onEditing={setEditing}
          />
          <div className="bar bottom">
            <span className="grow" />
            <Button onPress={stopEditing}>{t('action.cancel')}</Button>
            <Button tone="primary" disabled={locked || isReading} onPress={() => save(draft)}>
              {t('action.save')}
            </Button>
          </div>
        </aside>
      ) : (
        <nav className="side documents" aria-label={t('screen.documents')}>
          <div className="list scrolls grow">
            {[...(auction.rehearsal?.hasRoleCards ? (['cards', 'earnings'] as const) : []), ...PANES].map((each) => (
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
      <div className="column">{draft ? <DraftPane draft={draft} editing={editing} /> : <PaneOf kind={kind} />}</div>
    </div>
  )
}
