import { useLayoutEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react'
import { assertDefined } from '@shared/basics/assert'
import { joinIds } from '@shared/basics/ids'
import { changesToHandOn } from '@shared/bids/admission'
import { typeOf } from '@shared/bids/bid'
import { bidderLine, bidderOf } from '@shared/bids/bidder'
import type { DeskServices } from '@shared/bids/desk'
import {
  freezingLines,
  hasRent,
  isFilled,
  judgeSheet,
  lotsOnLine,
  rentsAtClose,
  termsAfter,
  withAllRaised,
  withLines,
  type DeskSheet,
  type SheetLine,
} from '@shared/bids/desk-sheet'
import { asTyped, spaceNamed, withIdToggled } from '@shared/bids/typed-bid'
import { suspectsAmong } from '@shared/bids/warnings'
import type { Floor, Lot } from '@shared/building/building'
import { FloorPicker } from '../plan/FloorPicker'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { Select } from '../ui/Field'
import { useWords } from '../ui/language'
import { confirmAmounts } from './ConfirmAmounts'
import { useInstructionFields } from './InstructionInputs'
import { useScanner } from './scanner'
import { SheetRow } from './SheetRow'

const ROW_STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 }

interface Props {
  readonly desk: DeskServices
  readonly sheet: DeskSheet
  readonly onChange: (sheet: DeskSheet) => void
  /** Another code was scanned while this sheet was open. */
  readonly onScan: (code: string, sheet: DeskSheet) => void
  /** `count` bids were recorded, and `freezing` of the bidder's standing bids will freeze unless he raises them. */
  readonly onRecorded: (count: number, freezing: number) => void
  readonly onClose: () => void
  readonly notice: ReactNode
}

/** One bidder's paper as a grid, beside the floor of the bid that is being entered. */
export function Sheet({ desk, sheet, onChange, onScan, onRecorded, onClose, notice }: Props): ReactNode {
  const words = useWords()
  const { t, say } = words
  const { bidding, usual } = desk
  const { building } = bidding
  const bidder = bidderOf(bidding, sheet.bidder)
  const type = typeOf(building, bidder)
  const rights = desk.rightsOf(bidder.id)
  const form = useRef<HTMLFormElement>(null)
  const isSaving = useRef(false)
  const detectScan = useScanner(sheet)
  const [focusedRow, setFocusedRow] = useState(0)
  const [wasRaiseKeyIdle, setRaiseKeyIdle] = useState(false)
  const [hasSubmitted, setHasSubmitted] = useState(false)
  const [wantedFloor, setFloor] = useState<Floor>()
  const verdicts = useMemo(() => judgeSheet(bidding, sheet), [bidding, sheet])
  const count = changesToHandOn(verdicts.filter((verdict) => verdict !== null)).length
  const isRefused = verdicts.some((verdict) => verdict?.outcome === 'refused')
  const canRaise = sheet.lines.some(
    (line) => line.standing && !hasRent(line) && rights.raiseOf(line.standing).step !== null,
  )
  const closingRents = rentsAtClose(rights, sheet.lines, verdicts)
  const termsOfLines = sheet.lines.map((line, i) => termsAfter(line, verdicts[i]))
  const { fields: instructionFields, foot } = useInstructionFields(building.setup, bidder, rights, sheet)
  const sharedPreferenceOf = (index: number): number | undefined => {
    const preference = termsOfLines[index]?.preference
    return termsOfLines.some((terms, i) => i !== index && terms?.preference === preference) ? preference : undefined
  }
  const firstInputs = (): HTMLElement[] => [...(form.current?.querySelectorAll<HTMLElement>('[data-first]') ?? [])]

  const [isFromCode] = useState(sheet.code !== undefined)
  useLayoutEffect(
    () => form.current?.querySelector<HTMLElement>(isFromCode ? '[type=submit]' : '[data-first]')?.focus(),
    [isFromCode],
  )

  const save = async (sheetToRecord: DeskSheet): Promise<void> => {
    const lineVerdicts = judgeSheet(bidding, sheetToRecord)
    const finalVerdicts = lineVerdicts.filter((verdict) => verdict !== null)
    if (finalVerdicts.some(({ outcome }) => outcome === 'refused')) return setHasSubmitted(true)
    const suspects = suspectsAmong(building, finalVerdicts, usual)
    if (isSaving.current) return
    isSaving.current = true
    const bids = changesToHandOn(finalVerdicts)
    const isSaved =
      (await confirmAmounts(building, suspects)) && (await desk.record(sheetToRecord.bidder, bids, sheetToRecord.code))
    isSaving.current = false
    const freezing = freezingLines(rights, sheetToRecord.lines, lineVerdicts)
    if (isSaved) onRecorded(bids.length, freezing.length)
  }
  const raiseAll = (): Promise<void> => {
    const raised = withAllRaised(sheet, rights, words)
    onChange(raised)
    return save(raised)
  }
  const change = (index: number, changes: Partial<SheetLine>): void => {
    const line = assertDefined(sheet.lines[index])
    // A raise that the clerk types is on the standing bid's terms, whatever a code said.
    const retypedLine = { ...line, ...(line.standing && asTyped(line.standing, words)), madeFrom: undefined }
    const keepsRaise = line.standing && !('rent' in changes)
    onChange(withLines(sheet, sheet.lines.with(index, { ...(keepsRaise ? line : retypedLine), ...changes })))
  }

  const onKey = (event: KeyboardEvent): void => {
    const { key, target } = event
    if (!(target instanceof HTMLElement) || !form.current?.contains(target)) return
    const scan = detectScan(event)
    const row = target.closest('.sheet-row')
    const step = ROW_STEPS[key]
    if (scan) onScan(scan.code, scan.before)
    else if (key === 'Escape') onClose()
    else if (key === '+' && !(target instanceof HTMLInputElement && target.value !== '')) {
      if (canRaise) void raiseAll()
      else setRaiseKeyIdle(true)
    } else if (key === 'Enter' && row && !(target instanceof HTMLButtonElement)) {
      if (sheet.lines.some(isFilled)) void save(sheet)
    } else if (step && row && !event.altKey && !(target instanceof HTMLButtonElement)) {
      firstInputs()[firstInputs().findIndex((input) => row.contains(input)) + step]?.focus()
    } else return
    event.preventDefault()
  }

  const index = Math.min(focusedRow, sheet.lines.length - 1)
  const line = assertDefined(sheet.lines[index])
  const lots = spaceNamed(building, lotsOnLine(building, line))?.lots ?? []
  const floors = building.floors.filter((each) => each.lots.length > 0)
  const floor = lots[0]?.floor ?? wantedFloor ?? assertDefined(floors[0])
  const tap = (lot: Lot): void => {
    const editableRow = line.standing ? sheet.lines.length - 1 : index
    setFocusedRow(editableRow)
    setFloor(floor)
    change(editableRow, { lots: joinIds(withIdToggled(line.standing ? [] : lots.map(({ id }) => id), lot.id)) })
  }
  return (
    <div className="screen desk">
      <form
        ref={form}
        className="column"
        aria-label={t('desk.sheet')}
        onKeyDown={onKey}
        onSubmit={(event) => {
          event.preventDefault()
          const refusedRow = verdicts.findIndex((verdict) => verdict?.outcome === 'refused') + 1
          form.current?.querySelector<HTMLElement>(`[data-row="${refusedRow}"] [data-first]`)?.focus()
          void save(sheet)
        }}
      >
        <div className="bar">
          <div className="grow">
            <h2 className="desk-name">{bidderLine(bidder)}</h2>
            <p className="soft">
              {[
                say(building.labels.type(type.id)),
                bidder.allOrNothing && t('column.allOrNothing'),
                bidder.limit !== undefined && t('bidders.limitIs', { limit: bidder.limit }),
                bidder.representedBy && t('bidders.represented', { name: bidder.representedBy }),
                t('desk.checkWho'),
              ]
                .filter(Boolean)
                .join(' · ')}
            </p>
          </div>
          {desk.hasHandedIn(bidder.id) && <span className="badge warning">{t('desk.again')}</span>}
        </div>
        {notice}
        {sheet.wasOvertaken && <Callout tone="warning">{t('desk.codeOvertaken')}</Callout>}
        {!rights.isAdmitted && <Callout tone="problem">{t('bid.notAdmitted', { bidder: bidder.id })}</Callout>}
        <div className="scrolls grow">
          <div className="sheet-row head" aria-hidden>
            <span />
            <span>{t('column.space')}</span>
            <span className="numeric">{t('desk.stands')}</span>
            <span>{t('desk.newRent')}</span>
            <div className="row">
              {instructionFields.map((field) => (
                <span key={field} className={field}>
                  {t(`column.${field}`)}
                </span>
              ))}
            </div>
          </div>
          {sheet.lines.map(
            (each, i) =>
              (each.standing || isFilled(each) || i === 0 || rights.takesNewSpaces) && (
                <SheetRow
                  key={i}
                  building={building}
                  type={type}
                  raise={each.standing && rights.raiseOf(each.standing)}
                  rentAtClose={assertDefined(closingRents[i])}
                  instructionFields={instructionFields}
                  sharedPreference={sharedPreferenceOf(i)}
                  number={i + 1}
                  line={each}
                  verdict={verdicts[i] ?? null}
                  usualRate={usual}
                  showsOmissions={hasSubmitted || i !== index || isFromCode}
                  onChange={(changes) => change(i, changes)}
                  onFocus={() => setFocusedRow(i)}
                />
              ),
          )}
          <div className="sheet-foot">{foot}</div>
        </div>
        {wasRaiseKeyIdle && !canRaise && <Callout tone="info">{t('desk.nothingToRaise')}</Callout>}
        {hasSubmitted && isRefused && <Callout tone="problem">{t('desk.mendFirst')}</Callout>}
        <div className="bar bottom">
          {canRaise && (
            <Button onPress={raiseAll}>
              {t('desk.raiseAll')} <kbd>+</kbd>
            </Button>
          )}
          <small className="grow">{t('desk.keys')}</small>
          <Button onPress={onClose}>{t('action.cancel')}</Button>
          <Button type="submit" tone={count > 0 || isFromCode ? 'primary' : undefined}>
            {count > 0 || isRefused
              ? t('import.recordBids', { count })
              : t(sheet.lines[0]?.standing ? 'desk.noChange' : 'desk.noBids')}
          </Button>
        </div>
      </form>
      <aside className="side padded stack">
        <Select
          aria-label={t('plan.floor')}
          value={floor}
          disabled={lots.length > 0}
          options={floors.map((each) => [each, say(each.label)])}
          onChange={setFloor}
        />
        <FloorPicker
          building={building}
          floor={floor}
          chosen={lots}
          onLot={tap}
          overlay={{ lotLines: ({ id }) => [id], hasShafts: true }}
        />
        <small>{lots.length > 0 ? lots.map(({ id }) => id).join(' + ') : t('desk.planHelp')}</small>
      </aside>
    </div>
  )
}
