import { Download } from 'lucide-react'
import { useMemo, useState, type ReactNode } from 'react'
import type { StoreApi, UseBoundStore } from 'zustand'
import { memoized } from '@shared/basics/lists'
import type { DeskSheet } from '@shared/bids/desk-sheet'
import type { DeskData } from '@shared/bids/page-data'
import { deskFileOf, hasEnded, EMPTY_INTAKE, secondDeskOf, unsavedIn, type DeskIntake } from '@shared/bids/second-desk'
import { Desk } from '../desk/Desk'
import { HandedIn } from '../desk/HandedIn'
import { confirm } from '../ui/ask'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { saveText } from '../ui/files'
import { useWords } from '../ui/language'
import { DeskNames } from './DeskNames'
import { building, edition, page, pageFileName } from './page'
import { PageHeader } from './PageHeader'
import { createPersistedStore } from './storage'

interface DeskCopyState {
  readonly taken: DeskIntake
  readonly inHand: DeskSheet | null
  /** The ids of the copies that were wiped. */
  readonly wiped: readonly string[]
}

const EMPTY_DESK_COPY: DeskCopyState = { taken: EMPTY_INTAKE, inHand: null, wiped: [] }

/**
 * There is one store for each round of an auction file, so that a newer desk copy goes on with the bids that an older
 * one took. It is named after the round's first copy, which no other file of this building has.
 */
const storeOf = memoized(({ round, copy: { id, earlier } }: DeskData): UseBoundStore<StoreApi<DeskCopyState>> => {
  // The first releases had one store for all files of a building.
  const sharedStore = createPersistedStore(`second-desk:${edition}:${round}`, EMPTY_DESK_COPY)
  const isOfThisFile = sharedStore.getState().taken.copies.some((copy) => earlier.includes(copy.id))
  return isOfThisFile
    ? sharedStore
    : createPersistedStore(`second-desk:${edition}:${round}:${earlier[0] ?? id}`, EMPTY_DESK_COPY)
})

function ClosedDesk({ title, text, children }: { title: string; text: string; children?: ReactNode }): ReactNode {
  return (
    <section className="stack desk-start">
      <h2>{title}</h2>
      <p>{text}</p>
      <div className="row wrap">{children}</div>
    </section>
  )
}

/** The private copy of the page, for a clerk on another laptop. It hands in files of codes. */
export function DeskCopy({ data: initialData }: { data: DeskData }): ReactNode {
  const { t } = useWords()
  const [data, setData] = useState(initialData)
  const useDeskCopy = storeOf(initialData)
  const { taken, inHand, wiped } = useDeskCopy()
  const copyNumbers = { round: data.round, number: data.copy.number }
  const desk = useMemo(
    () => secondDeskOf(page, data, taken, (next) => useDeskCopy.setState({ taken: next })),
    [data, taken, useDeskCopy],
  )
  const unsaved = unsavedIn(taken)
  const save = (isLast: boolean): void => {
    const file = deskFileOf(building, data, taken, isLast)
    const name = pageFileName(t(isLast ? 'desk.lastFileName' : 'desk.fileName', copyNumbers), 'txt')
    saveText(name, file.text)
    useDeskCopy.setState({ taken: file.taken })
  }
  const wipe = async (): Promise<void> => {
    const text = `${unsaved > 0 ? t('desk.wipeUnsaved', { count: unsaved }) : ''} ${t('desk.wipeText')}`
    if (await confirm({ title: t('desk.wipe'), text, action: t('action.remove'), danger: true }))
      useDeskCopy.setState({ ...EMPTY_DESK_COPY, wiped: [...wiped, data.copy.id, ...taken.copies.map(({ id }) => id)] })
  }
  const wipeButton = (
    <Button tone="quiet" onPress={wipe}>
      {t('desk.wipe')}
    </Button>
  )
  const content = (): ReactNode => {
    if (wiped.includes(data.copy.id)) return <ClosedDesk title={t('desk.wiped')} text={t('desk.wipedHelp')} />
    if (hasEnded(taken, data)) {
      return (
        <ClosedDesk title={t('desk.ended')} text={t('desk.endedHelp')}>
          <Button icon={Download} onPress={() => save(true)}>
            {t('desk.saveAgain')}
          </Button>
          {wipeButton}
        </ClosedDesk>
      )
    }
    return (
      <Desk desk={desk} sheet={inHand} onSheet={(sheet) => useDeskCopy.setState({ inHand: sheet })}>
        <aside className="side">
          <div className="padded stack">
            {data.sealed && (
              <DeskNames
                sealed={data.sealed}
                onOpened={(bidders) => setData({ ...data, bidders, sealed: undefined })}
              />
            )}
            <Callout
              tone={unsaved > 0 ? 'warning' : 'info'}
            >{`${unsaved > 0 ? t('desk.unsaved', { count: unsaved }) : ''} ${t('desk.notInYet')}`}</Callout>
            <Button tone="primary" icon={Download} onPress={() => save(true)}>
              {t('desk.saveFile')}
            </Button>
            <div className="row wrap">
              {unsaved > 0 && <Button onPress={() => save(false)}>{t('desk.saveSoFar')}</Button>}
              {wipeButton}
            </div>
          </div>
          <HandedIn bidders={data.bidders} hasHandedIn={desk.hasHandedIn} onlyHere />
        </aside>
      </Desk>
    )
  }
  return (
    <div className="desk-copy">
      <PageHeader subtitle={`${t('desk.copyTitle', copyNumbers)} · ${t('desk.private')}`} />
      <main className="column">{content()}</main>
    </div>
  )
}
