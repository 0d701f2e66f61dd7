import { Printer } from 'lucide-react'
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { useScannerField } from '@renderer/desk/scanner'
import { api, isUnreachable } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { QrCode } from '@shared/bids/QrCode'
import { judgeScan, testCode } from '@shared/bids/scanner-test'
import { message, type Message } from '@shared/messages'
import { printHtml } from '../parts/print'
import { notify } from '../state/notices'

/** A scanner that has typed nothing for this long has finished its code without an Enter. */
const SILENCE_MILLISECONDS = 1_500
const SHORTEST_SCAN = 20

/** What was read back, from the screen and from paper, and what went wrong the last time. */
export interface Scanned {
  readonly screen?: boolean
  readonly paper?: boolean
  readonly problems?: readonly Message[]
}

export function ScannerCheck({
  scanned,
  onChange,
}: {
  scanned: Scanned
  onChange: (scanned: Scanned) => void
}): ReactNode {
  const { t, say, language } = useWords()
  // A page from an earlier check says nothing of this printer.
  const [codes] = useState(() => ({ screen: testCode(0), paper: testCode(Date.now()) }))
  const [typed, setTyped] = useState('')
  const field = useScannerField()
  const judgeTyped = (hasEnter: boolean): void => {
    const scan = judgeScan(typed, codes)
    setTyped('')
    if (scan.ok && hasEnter) onChange({ ...scanned, [scan.value]: true, problems: undefined })
    else onChange({ ...scanned, problems: scan.ok ? [message('scanner.noEnter')] : scan.problems })
  }
  const onSilence = useEffectEvent(() => judgeTyped(false))
  useEffect(() => {
    const timer = typed.length >= SHORTEST_SCAN ? setTimeout(onSilence, SILENCE_MILLISECONDS) : undefined
    return () => clearTimeout(timer)
  }, [typed])
  const print = async (): Promise<void> => {
    const html = await api.testPage(codes.paper, language)
    if (isUnreachable(html)) return notify('problem', ...html.problems)
    await printHtml(html)
    // The frame that printed would keep the scanner's keys.
    field.current?.focus()
  }
  return (
    <section className="scanner-check" aria-label={t('scanner.title')}>
      <QrCode text={codes.screen} label={t('scanner.code')} />
      <div className="stack tight">
        <h3>{t('scanner.title')}</h3>
        <p>{t('scanner.help')}</p>
        <div className="row">
          <Button icon={Printer} onPress={print}>
            {t('scanner.print')}
          </Button>
          <TextInput
            ref={field}
            className="grow"
            aria-label={t('scanner.field')}
            placeholder={t('scanner.field')}
            value={typed}
            onChange={setTyped}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return
              event.preventDefault()
              if (typed !== '') judgeTyped(true)
            }}
          />
        </div>
        <div className="row" role="status">
          {(['screen', 'paper'] as const).map((part) => (
            <span key={part} className={scanned[part] ? 'badge done' : 'badge'}>
              {t(scanned[part] ? `scanner.${part}Read` : `scanner.${part}NotYet`)}
            </span>
          ))}
        </div>
        {scanned.problems && <Callout tone="problem">{scanned.problems.map(say).join(' ')}</Callout>}
      </div>
    </section>
  )
}
