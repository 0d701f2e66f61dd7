import { useMemo, useState, type ReactNode } from 'react'
import { assertDefined } from '@shared/basics/assert'
import { isFoundIn } from '@shared/basics/ids'
import { digestOfCode } from '@shared/bids/bid-code'
import { bidderLine, bidderOf, isBidderFound, type Bidder } from '@shared/bids/bidder'
import { sheetFor, type DeskServices, type NoSheet } from '@shared/bids/desk'
import { refreshedSheet, isFilled, type DeskSheet } from '@shared/bids/desk-sheet'
import { message } from '@shared/messages'
import { fail } from '@shared/messages/result'
import { confirm } from '../ui/ask'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { isDialogOpen } from '../ui/Dialog'
import { Field, TextInput } from '../ui/Field'
import { useWords } from '../ui/language'
import { useScannerField } from './scanner'
import { Sheet } from './Sheet'
import './desk.css'

interface Props {
  readonly desk: DeskServices
  /** The sheet that the clerk is working on. The parent stores it, so that it outlives a crash. */
  readonly sheet: DeskSheet | null
  readonly onSheet: (sheet: DeskSheet | null) => void
  /** Buttons for reading a code without a scanner. */
  readonly readers?: (take: (code: string) => void) => ReactNode
  /** What can be done for a bidder whose bids were just recorded. */
  readonly afterwards?: (bidder: string) => ReactNode
  readonly onLeave?: () => void
  readonly children?: ReactNode
}

/** Where a clerk takes one bidder after another, by a code or from paper. */
export function Desk({ desk, sheet: storedSheet, onSheet, readers, afterwards, onLeave, children }: Props): ReactNode {
  const words = useWords()
  const { t, say } = words
  const sheet = useMemo(
    () => storedSheet && refreshedSheet(storedSheet, desk.slipOf(storedSheet.bidder), words),
    [storedSheet, desk, words],
  )
  const [typed, setTyped] = useState('')
  const [failure, setFailure] = useState<NoSheet>()
  const [lastRecorded, setLastRecorded] = useState<{ bidder: Bidder; count: number; freezing: number }>()

  const field = useScannerField()

  const take = (text: string): void => {
    const opening = sheetFor(desk, text, words)
    setFailure(opening.ok ? undefined : opening)
    setTyped('')
    if (opening.ok) onSheet(opening.value)
  }
  const notice = failure && (
    <Callout tone={failure.wasTakenBefore ? 'info' : 'problem'}>{say(assertDefined(failure.problems[0]))}</Callout>
  )

  if (sheet) {
    const scan = (code: string, before: DeskSheet): void => {
      onSheet(before)
      if (!before.lines.some(isFilled)) take(code)
      else if (digestOfCode(code) !== before.code) setFailure(fail(message('desk.finishFirst')))
    }
    const close = async (): Promise<void> => {
      const isTyped = !sheet.code && sheet.lines.some(isFilled)
      if (
        isTyped &&
        !(await confirm({ title: t('desk.dropTitle'), text: t('desk.dropText'), action: t('desk.drop'), danger: true }))
      )
        return
      setFailure(undefined)
      onSheet(null)
    }
    const recorded = (count: number, freezing: number): void => {
      setLastRecorded({ bidder: bidderOf(desk.bidding, sheet.bidder), count, freezing })
      setFailure(undefined)
      onSheet(null)
    }
    return (
      <Sheet
        key={`${sheet.bidder} ${sheet.code}`}
        desk={desk}
        sheet={sheet}
        onChange={onSheet}
        onScan={scan}
        onRecorded={recorded}
        onClose={() => void close()}
        notice={notice}
      />
    )
  }

  const matchingBidders =
    typed.length >= 2 && !desk.bidding.bidders.find(typed)
      ? desk.bidding.bidders.all.filter((bidder) => isBidderFound(bidder, typed)).slice(0, 6)
      : []
  // Part of an id is more likely a mistyped id than a search.
  const [firstByName, secondByName] = matchingBidders.filter(({ name, representedBy = '' }) =>
    isFoundIn(`${name} ${representedBy}`, typed),
  )
  return (
    <div className="screen desk">
      <form
        className="column scrolls"
        onSubmit={(event) => {
          event.preventDefault()
          // Where several bidders have this name or representative, their buttons stay for the clerk to choose.
          return typed.trim() && !secondByName && take(firstByName?.id ?? typed)
        }}
        onKeyDown={({ key }) => key === 'Escape' && !isDialogOpen() && onLeave?.()}
      >
        <div className="stack desk-start">
          <h2>{t('desk.next')}</h2>
          <Field label={t('desk.who')} help={t('desk.whoHelp')}>
            <TextInput ref={field} autoFocus value={typed} onChange={setTyped} />
          </Field>
          {matchingBidders.length > 0 && (
            <div className="row wrap">
              {matchingBidders.map(({ id, name }) => (
                <Button key={id} onPress={() => take(id)}>{`${name} · ${id}`}</Button>
              ))}
            </div>
          )}
          {notice}
          <div className="row wrap">
            {readers?.(take)}
            <span className="grow" />
            {onLeave && <Button onPress={onLeave}>{t('desk.leave')}</Button>}
          </div>
          {lastRecorded && (
            <Callout tone="done">
              <div className="row wrap">
                <span className="grow">
                  {t('desk.recorded', {
                    count: lastRecorded.count,
                    bidder: bidderLine(lastRecorded.bidder),
                  })}
                </span>
                {afterwards?.(lastRecorded.bidder.id)}
              </div>
            </Callout>
          )}
          {lastRecorded && lastRecorded.freezing > 0 && (
            <Callout tone="warning">{t('desk.willFreeze', { count: lastRecorded.freezing })}</Callout>
          )}
        </div>
      </form>
      {children}
    </div>
  )
}
