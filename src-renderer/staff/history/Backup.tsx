import { HardDriveDownload, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords, words } from '@renderer/ui/language'
import { COPY_SUFFIX, RECORD_EXTENSION } from '@shared/api'
import { assertDefined } from '@shared/basics/assert'
import type { Language } from '@shared/messages'
import { chooseBackupFolder } from '../parts/backup-folder'
import { pickPath } from '../parts/PathChooser'
import { goTo, useNavigation } from '../state/navigation'
import {
  attempt,
  catchUp,
  getOpenAuction,
  record,
  auctionFileStem,
  useAuction,
  useLocked,
  useOpenAuction,
  useSession,
} from '../state/session'
import { ConflictBand } from './CopyChoice'

async function goOnFromBackup(): Promise<void> {
  const { t } = words()
  const name = `${auctionFileStem(getOpenAuction().path).replace(COPY_SUFFIX, '')}${RECORD_EXTENSION}`
  const path = await pickPath({ kind: 'new', title: t('backup.goOnWhere'), name, atHome: true })
  if (path) await attempt(api.goOnFromBackup(path))
}

function timeOf(at: string, language: Language): string {
  return new Date(at).toLocaleTimeString(language, { hourCycle: 'h23' })
}

/** In the header of every screen: when the backup was last brought up to date, or that there is none. */
export function BackupBadge(): ReactNode {
  const { t, language } = useWords()
  const { auction, viewOnly } = useOpenAuction()
  const backup = useSession((state) => state.backup)
  const locked = useLocked()
  const showsHistory = useNavigation(({ screen }) => screen === 'history')
  if (backup?.at && !backup.problem)
    return (
      <Button
        tone="quiet"
        className="button quiet backup-badge"
        icon={HardDriveDownload}
        title={backup.file ?? ''}
        aria-current={showsHistory ? 'page' : undefined}
        onPress={() => goTo('history')}
      >
        {t('backup.at', { time: timeOf(backup.at, language) })}
      </Button>
    )
  if (auction.backupFolder !== null || viewOnly || auction.sample || auction.rehearsal || auction.rounds.length === 0)
    return null
  return (
    <Button icon={TriangleAlert} disabled={locked} title={t('backup.choose')} onPress={chooseBackupFolder}>
      {t('backup.none')}
    </Button>
  )
}

function GoneOnQuestion(): ReactNode {
  const { t } = useWords()
  return (
    <div className="backup-alarm" role="alert">
      <TriangleAlert size={22} aria-hidden />
      <p className="grow">
        <strong>{t('backup.goneOnAsk')}</strong>
        <br />
        {t('backup.goneOnHelp')}
      </p>
      <Button onPress={() => api.closeAuction().then(catchUp)}>{t('backup.goneOnYes')}</Button>
      <Button onPress={() => api.denyGoneOn().then(catchUp)}>{t('backup.goneOnNo')}</Button>
    </div>
  )
}

/** A band across every screen, which tells of a conflict, a view-only file, or a backup that has failed. */
export function BackupBand(): ReactNode {
  const { t, say, language, dateTime } = useWords()
  const { viewOnly, isBackup, mayHaveGoneOn, entries } = useOpenAuction()
  const { problem, warning, at } = useSession((state) => state.backup) ?? {}
  const conflict = useSession((state) => state.conflict)
  const locked = useLocked()
  if (conflict) return <ConflictBand conflict={conflict} />
  if (mayHaveGoneOn) return <GoneOnQuestion />
  if (viewOnly && isBackup)
    return (
      <div className="band" role="status">
        <p className="grow">
          <strong>{say(viewOnly)}</strong> {t('backup.lastStep', { time: dateTime(assertDefined(entries.at(-1)).at) })}
        </p>
        <Button onPress={goOnFromBackup}>{t('backup.goOn')}</Button>
      </div>
    )
  if (viewOnly) return <Callout tone="warning">{say(viewOnly)}</Callout>
  if (!problem) return warning && <Callout tone="warning">{say(warning)}</Callout>
  return (
    <div className="backup-alarm" role="alert">
      <TriangleAlert size={22} aria-hidden />
      <p className="grow">
        <strong>{at ? t('backup.failsSince', { time: timeOf(at, language) }) : t('backup.fails')}</strong>{' '}
        {t(at ? 'backup.putBack' : 'backup.notSeen')}
        <br />
        {say(problem)}
      </p>
      <Button disabled={locked} onPress={chooseBackupFolder}>
        {t('backup.choose')}
      </Button>
    </div>
  )
}

export function BackupSettings(): ReactNode {
  const { t } = useWords()
  const { backupFolder } = useAuction()
  const file = useSession((state) => state.backup?.file)
  return (
    <section className="stack tight">
      <h3>{t('backup.title')}</h3>
      {backupFolder && <p>{file ?? backupFolder}</p>}
      <p className="soft">{t('backup.help')}</p>
      <fieldset className="row" disabled={useLocked()}>
        <Button onPress={chooseBackupFolder}>{t('backup.choose')}</Button>
        {backupFolder && (
          <Button onPress={() => record({ type: 'backup-folder-set', folder: null })}>{t('backup.stop')}</Button>
        )}
      </fieldset>
    </section>
  )
}
