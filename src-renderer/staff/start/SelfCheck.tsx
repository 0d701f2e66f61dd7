import { HardDriveDownload } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { api, isUnreachable } from '@renderer/state/api'
import { isHallOpen } from '@renderer/state/hall-lock'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Dialog } from '@renderer/ui/Dialog'
import { useWords } from '@renderer/ui/language'
import type { SelfCheck } from '@shared/api'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { openHall } from '../parts/hall'
import { pickPath } from '../parts/PathChooser'
import { ScannerCheck, type Scanned } from './ScannerCheck'

const HALL_MILLISECONDS = 15_000

/** Opens the hall display, and waits until it shows something. */
async function tryHall(): Promise<Result<Message>> {
  if (!(await isHallOpen())) await openHall()
  for (const end = Date.now() + HALL_MILLISECONDS; Date.now() < end;) {
    if (await isHallOpen()) return ok(message('check.hallOpen'))
    await new Promise((later) => setTimeout(later, 100))
  }
  return fail(message('check.noHall'))
}

type Results = SelfCheck & { readonly hall: Result<Message> }

function verdictOf(
  results: Results,
  { screen, paper, problems }: Scanned,
): `check.${'failed' | 'passed' | 'passedSoFar'}` {
  if (problems || Object.values(results).some(({ ok: hasPassed }) => !hasPassed)) return 'check.failed'
  return screen && paper ? 'check.passed' : 'check.passedSoFar'
}

/** For the day before: staff prove their own laptop, stick, projector, scanner and printer. */
export function SelfCheckDialog({ done }: { done: () => void }): ReactNode {
  const { t, say } = useWords()
  const [folder, setFolder] = useState<string | null>(null)
  const [results, setResults] = useState<Results | 'busy'>()
  const [scanned, setScanned] = useState<Scanned>({})
  const choose = async (): Promise<void> =>
    setFolder((await pickPath({ kind: 'folder', title: t('check.stick') })) ?? folder)
  const run = async (): Promise<void> => {
    setResults('busy')
    const [hall, checked] = await Promise.all([tryHall(), api.selfCheck(folder)])
    setResults({ ...(isUnreachable(checked) ? { solver: checked, pdf: checked, backup: checked } : checked), hall })
    // The hall display has taken the focus, and with it the scanner's keys.
    window.focus()
  }
  const finishedResults = results && results !== 'busy' ? results : undefined
  return (
    <Dialog
      title={t('check.laptop')}
      size="wide"
      onClose={() => done()}
      action={finishedResults ? undefined : { text: t('check.start'), run }}
      footer={
        finishedResults && (
          <>
            <Button onPress={run}>{t('check.again')}</Button>
            <strong className="check-verdict">{t(verdictOf(finishedResults, scanned))}</strong>
          </>
        )
      }
    >
      <p>{t('check.what')}</p>
      <div className="row">
        <Button icon={HardDriveDownload} onPress={choose}>
          {t('check.stick')}
        </Button>
        <span className="soft clipped">{folder ?? t('check.noStick')}</span>
      </div>
      {results === 'busy' && <progress aria-label={t('app.busy')} />}
      {finishedResults &&
        (['solver', 'pdf', 'backup', 'hall'] as const).map((part) => {
          const result = finishedResults[part]
          return (
            <Callout key={part} tone={result.ok ? 'done' : 'problem'}>
              <strong>{t(`check.part.${part}`)}</strong>{' '}
              {(result.ok ? [result.value] : result.problems).map(say).join(' ')}
            </Callout>
          )
        })}
      <ScannerCheck scanned={scanned} onChange={setScanned} />
    </Dialog>
  )
}
