import { ShieldCheck } from 'lucide-react'
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { historyLines } from '@shared/auction/history'
import { fingerprintAt, sealOf } from '@shared/auction/state/events'
import { describeVerification, type Verification } from '@shared/auction/verification'
import { assertDefined } from '@shared/basics/assert'
import { PrivacySettings } from '../privacy/PrivacySettings'
import { valueOrNotify } from '../state/notices'
import { useOpenAuction, useSession } from '../state/session'
import { BackupSettings } from './Backup'
import { showEntry } from './EntryDetails'

function VerifySection(): ReactNode {
  const { t, say } = useWords()
  const work = useSession((state) => state.work)
  const [verification, setVerification] = useState<Verification>()
  const verify = async (): Promise<void> => {
    setVerification(undefined)
    setVerification(valueOrNotify(await api.verify()))
  }
  const section = useRef<HTMLElement>(null)
  useEffect(() => {
    if (verification) section.current?.scrollIntoView({ block: 'nearest' })
  }, [verification])
  const isSound = verification?.problems.length === 0
  const soundTone = verification?.notes.length ? 'warning' : 'done'
  return (
    <section ref={section} className="stack tight">
      <h3>{t('history.verify')}</h3>
      <p className="soft">{work?.kind === 'verifying' ? t('progress.verifying', work) : t('history.verifyHelp')}</p>
      <div className="row">
        <Button icon={ShieldCheck} disabled={work !== null} onPress={verify}>
          {t('history.verify')}
        </Button>
        {work?.kind === 'verifying' && <Button onPress={() => api.stopWork()}>{t('action.stop')}</Button>}
      </div>
      {verification && (
        <Callout tone={isSound ? soundTone : 'problem'}>
          {describeVerification(verification).map((text, i) => (
            <p key={i}>{say(text)}</p>
          ))}
        </Callout>
      )}
    </section>
  )
}

export function HistoryScreen(): ReactNode {
  const { t, say, dateTime } = useWords()
  const { entries, path } = useOpenAuction()
  const rows = useMemo(() => historyLines(entries).toReversed(), [entries])
  const detailsLink = ({ event }: (typeof rows)[number]): ReactNode =>
    event.type === 'bids-entered' &&
    event.file && (
      <button type="button" className="link" onClick={() => showEntry(event)}>
        {t('history.details')}
      </button>
    )
  return (
    <div className="screen">
      <div className="column">
        <Table
          label={t('screen.history')}
          rows={rows}
          empty=""
          toneOf={({ corrections }) => (corrections.report.length > 0 ? 'warning' : undefined)}
          columns={[
            { title: t('column.entry'), width: '40px', numeric: true, cell: ({ number }) => number },
            { title: t('column.time'), width: '160px', cell: ({ at }) => dateTime(at) },
            {
              title: t('column.event'),
              width: '1fr',
              cell: (row) => (
                <>
                  {row.texts.map((text, i) => (
                    <span key={i} className={i > 0 ? 'second-line' : undefined}>
                      {say(text)}
                    </span>
                  ))}{' '}
                  {detailsLink(row)}
                </>
              ),
            },
            {
              title: t('history.fingerprint'),
              width: '160px',
              cell: (entry) => <code className="soft">{fingerprintAt(entry)}</code>,
            },
          ]}
        />
      </div>
      <aside className="side padded stack scrolls roomy">
        <section className="stack tight">
          <h3>{t('history.file.title')}</h3>
          <p>{path}</p>
          <p className="soft">{t('history.fileHelp')}</p>
        </section>
        <section className="stack tight">
          <h3>{t('seal.title')}</h3>
          <code>{sealOf(assertDefined(entries.at(-1)).hash)}</code>
          <p className="soft">{t('history.fingerprintHelp')}</p>
        </section>
        <BackupSettings />
        <PrivacySettings />
        <VerifySection />
      </aside>
    </div>
  )
}
