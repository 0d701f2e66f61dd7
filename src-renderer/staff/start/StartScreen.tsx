import { useLiveQuery } from 'dexie-react-hooks'
import { FilePlus, FolderOpen, Info, ListChecks, Play, X, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { database, ignoringFailure } from '@renderer/state/database'
import { Button } from '@renderer/ui/Button'
import { showDialog } from '@renderer/ui/Dialog'
import { useDrop } from '@renderer/ui/files'
import { useWords, words } from '@renderer/ui/language'
import { LanguageSwitch } from '@renderer/ui/LanguageSwitch'
import icon from '@resources/icon.svg'
import { RECORD_EXTENSION } from '@shared/api'
import { newAuctionSetupIn } from '@shared/building/starting-setup'
import { ManualButton } from '../parts/manual'
import { pickPath } from '../parts/PathChooser'
import { notify } from '../state/notices'
import { attempt, auctionFileStem } from '../state/session'
import { showAbout } from './About'
import { SelfCheckDialog } from './SelfCheck'
import './start.css'

const RECENT_SHOWN = 5

async function openAuction(): Promise<void> {
  const path = await pickPath({ kind: 'open', title: words().t('start.open') })
  if (path) await attempt(api.openAuction(path))
}

async function newAuction(): Promise<void> {
  const { t, language } = words()
  const path = await pickPath({ kind: 'new', title: t('start.saveAs'), name: t('start.newName') + RECORD_EXTENSION })
  if (!path) return
  await attempt(
    api.createAuction(path, newAuctionSetupIn(language, auctionFileStem(path).slice(0, 200), t('draw.groundFloor'))),
  )
}

function Card({
  icon: Icon,
  title,
  text,
  run,
}: {
  icon: LucideIcon
  title: string
  text: string
  run: () => Promise<unknown>
}): ReactNode {
  return (
    <Button className="start-card" onPress={run}>
      <Icon size={22} aria-hidden />
      <strong>{title}</strong>
      <span className="soft">{text}</span>
    </Button>
  )
}

export function StartScreen(): ReactNode {
  const { t, dateTime, language } = useWords()
  const recent =
    useLiveQuery(() =>
      ignoringFailure(database.recentFiles.orderBy('openedAt').reverse().limit(RECENT_SHOWN).toArray()),
    ) ?? []
  useDrop(() => notify('problem', { key: 'start.noDrop' }))
  return (
    <main className="start">
      <header className="row">
        <img src={icon} alt="" width={56} height={56} />
        <div className="grow">
          <h1>{t('app.name')}</h1>
          <p className="soft">{t('start.tagline')}</p>
        </div>
        <ManualButton page="overview" showsName />
        <LanguageSwitch />
      </header>
      <div className="start-cards">
        <Card
          icon={Play}
          title={t('start.sample')}
          text={t('start.sampleText')}
          run={() => attempt(api.openMill(language))}
        />
        <Card icon={FolderOpen} title={t('start.open')} text={t('start.openText')} run={openAuction} />
        <Card icon={FilePlus} title={t('start.new')} text={t('start.newText')} run={newAuction} />
      </div>
      {recent.length > 0 && (
        <section className="stack tight">
          <h2>{t('start.recent')}</h2>
          {recent.map(({ path, name, openedAt }) => (
            <div key={path} className="row">
              <Button className="start-recent row grow" onPress={() => attempt(api.openAuction(path))}>
                <strong className="clipped">{name}</strong>
                <small className="grow clipped">{path}</small>
                <small>{dateTime(new Date(openedAt).toISOString())}</small>
              </Button>
              <Button
                tone="quiet"
                icon={X}
                label={t('start.forget', { name })}
                onPress={() => ignoringFailure(database.recentFiles.delete(path))}
              />
            </div>
          ))}
        </section>
      )}
      <footer className="row">
        <Button icon={ListChecks} onPress={() => void showDialog((done) => <SelfCheckDialog done={done} />)}>
          {t('check.laptop')}
        </Button>
        <span className="soft grow">{t('check.dayBefore')}</span>
        <Button tone="quiet" icon={Info} onPress={showAbout}>
          {t('about.title')}
        </Button>
      </footer>
    </main>
  )
}
