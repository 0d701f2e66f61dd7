import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { DOCUMENTS } from '@shared/documents/kinds'
import { isPdf, type DocumentKind, type PdfKind } from '@shared/documents/request'
import { usePreview } from '../parts/output'
import { showDocument, showStationery, useNavigation } from '../state/navigation'
import { record, useAuction, useLocked } from '../state/session'
import { storedStationery, type StationeryDraft } from '../state/stored-stationery'
import { BidderPagePane } from './BidderPagePane'
import { DocumentList, firstDocumentOf } from './DocumentList'
import { DocumentPane, PreviewPages } from './DocumentPane'
import { LeasesPane } from './LeasesPane'
import type { Editing } from './stationery-draft'
import { StationeryForm } from './StationeryForm'
import './documents.css'

const PANE_BY_FORMAT = { word: LeasesPane, html: BidderPagePane }

const documentShownFor = ({ part }: Editing): PdfKind =>
  part === 'cover' || part === 'conditions' ? 'catalogue' : 'contracts'

/** The paper that shows what is being edited. */
function DraftPane({ draft, editing }: { draft: StationeryDraft; editing: Editing }): ReactNode {
  const { t } = useWords()
  const kind = documentShownFor(editing)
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

function PaneOf({ kind }: { kind: DocumentKind }): ReactNode {
  // With a key, so that what was chosen for one paper does not hold for the next.
  if (isPdf(kind)) return <DocumentPane key={kind} kind={kind} />
  const Pane = PANE_BY_FORMAT[DOCUMENTS[kind].format]
  return <Pane />
}

export default function DocumentsScreen(): ReactNode {
  const { t, language: staffLanguage } = useWords()
  const auction = useAuction()
  const locked = useLocked()
  const kind = useNavigation((state) => state.document) ?? firstDocumentOf(auction)
  const editsStationery = useNavigation((state) => state.editsStationery)
  const [editing, setEditing] = useState<Editing>({ part: 'letterhead', language: staffLanguage })
  const [changedDraft, setDraft] = useState<StationeryDraft>()
  const freshDraft = useMemo(() => ({ stationery: auction.stationery, pictures: {} }), [auction.stationery])
  const draft = editsStationery ? (changedDraft ?? freshDraft) : undefined
  const [isReading, setReading] = useState(false)
  useEffect(() => {
    void storedStationery.load().then((savedDraft) => {
      if (!savedDraft) return
      setDraft(savedDraft)
      // Whoever came for one document gets that, and a reminder.
      if (useNavigation.getState().document === null) useNavigation.setState({ editsStationery: true })
    })
  }, [])
  useEffect(() => changedDraft && storedStationery.keep(changedDraft), [changedDraft])

  const stopEditing = (): void => {
    storedStationery.drop()
    setDraft(undefined)
    useNavigation.setState({ editsStationery: false })
  }
  const save = async ({ stationery, pictures }: StationeryDraft): Promise<void> => {
    const isUsed = (id: string): boolean => id === stationery.logo || id === stationery.cover?.picture
    const pictureEvents = Object.entries(pictures)
      .filter(([id]) => isUsed(id))
      .map(([id, data]) => ({ type: 'picture-added', id, data }) as const)
    // The leases and the page's address are set in other panes, perhaps since this draft was begun.
    const { leases, pageAddress } = auction.stationery
    const stationeryEvent = { type: 'stationery-saved', stationery: { ...stationery, leases, pageAddress } } as const
    if (!(await record(...pictureEvents, stationeryEvent))) return
    showDocument(documentShownFor(editing))
    stopEditing()
  }

  return (
    <div className="screen">
      {draft ? (
        <aside className="side" aria-label={t('stationery.title')}>
          <StationeryForm
            draft={draft}
            onChange={(update) => setDraft((latest) => update(latest ?? freshDraft))}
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
          <DocumentList auction={auction} shown={kind} />
          <div className="padded stack">
            <Button disabled={locked} onPress={showStationery}>
              {t('stationery.title')}
            </Button>
            {changedDraft && <Callout tone="warning">{t('stationery.unsaved')}</Callout>}
          </div>
        </nav>
      )}
      <div className="column">{draft ? <DraftPane draft={draft} editing={editing} /> : <PaneOf kind={kind} />}</div>
    </div>
  )
}
