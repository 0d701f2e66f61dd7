import { X } from 'lucide-react'
import { useRef, type KeyboardEvent, type ReactNode } from 'react'
import { joinIds, splitIds } from '@shared/basics/ids'
import type { Cents } from '@shared/basics/units'
import type { Verdict } from '@shared/bids/admission'
import { bidOf } from '@shared/bids/bid'
import { spaceName, termsInWords } from '@shared/bids/describe'
import {
  BLANK_LINE,
  hasRent,
  isCompleteSpaceNumber,
  isFilled,
  lotsOnLine,
  type SheetLine,
} from '@shared/bids/desk-sheet'
import { lotsIn } from '@shared/bids/id-lists'
import type { Instructions } from '@shared/bids/instructions'
import type { Raise } from '@shared/bids/rights'
import { spaceNamed, withIdToggled } from '@shared/bids/typed-bid'
import { unknownLot } from '@shared/bids/unknown-ids'
import { warningsAbout } from '@shared/bids/warnings'
import { allowsUse, extrasOf, usesOf, type Building } from '@shared/building/building'
import type { BidderType } from '@shared/building/setup'
import { reservePrice, spaceFault } from '@shared/building/space'
import { digitsInNumbers } from '@shared/building/space-numbers'
import { message, type Message } from '@shared/messages'
import { Button } from '../ui/Button'
import { optionsOf, Select, TextInput } from '../ui/Field'
import { useWords } from '../ui/language'
import { Menu } from '../ui/Menu'
import { InstructionInputs } from './InstructionInputs'
import { RentInput } from './RentInput'

interface Props {
  readonly building: Building
  readonly type: BidderType
  /** From 1, as on the paper. */
  readonly number: number
  readonly line: SheetLine
  /** What the rules ask of a standing bid, and allow. */
  readonly raise: Raise | undefined
  /** The rent that the bid will have when the round closes, after any raise toward its ceiling. */
  readonly rentAtClose: Cents
  readonly instructionFields: readonly (keyof Instructions)[]
  /** The preference that the line shares with another. */
  readonly sharedPreference: number | undefined
  readonly verdict: Verdict | null
  /** The usual rent per m², against which a typing error shows. */
  readonly usualRate: Cents | null
  /** Whether an unfinished line should say what it lacks. It should not while the clerk is still typing in it. */
  readonly showsOmissions: boolean
  readonly onChange: (changes: Partial<SheetLine>) => void
  readonly onFocus: () => void
}

function remarksOn({
  building,
  raise,
  rentAtClose,
  sharedPreference,
  line,
  verdict,
  usualRate,
  showsOmissions,
}: Props): [tone: string, text: Message][] {
  const { standing } = line
  if (verdict?.outcome === 'refused') {
    const isBeingTyped =
      !showsOmissions &&
      !standing &&
      line.rent === '' &&
      !line.lots.includes('+') &&
      line.lots.length < digitsInNumbers(building)
    const lots = lotsIn(lotsOnLine(building, line), building)
    const unknownId = lots.find((id) => !building.lots.find(id))
    if (isBeingTyped) return []
    if (standing && verdict.code === 'terms-changed')
      return [
        ['problem', verdict.reason],
        ['warning', message('desk.standingTerms')],
      ]
    if (unknownId !== undefined) return [['problem', unknownLot(building, unknownId)]]
    const space = spaceNamed(building, joinIds(lots))
    const fault = space && spaceFault(building, space)
    if (fault) return [['problem', fault]]
    return showsOmissions || standing || line.rent !== '' ? [['problem', verdict.reason]] : []
  }
  const least = raise?.step
  const isBelowStep = verdict?.outcome === 'raised' && least && rentAtClose < least
  return [
    ...(verdict ? warningsAbout(building, verdict, usualRate).map(({ reason }) => reason) : []),
    ...(isBelowStep ? [message('desk.belowStep', { least })] : []),
    ...(verdict && sharedPreference ? [message('preference.shared', { preference: sharedPreference })] : []),
  ].map((text) => ['warning', text])
}

/** One bid of the sheet, in the columns of the paper. */
export function SheetRow(props: Props): ReactNode {
  const { building, type, number, line, raise, instructionFields, onChange, onFocus } = props
  const words = useWords()
  const { t, say, money, area } = words
  const rent = useRef<HTMLInputElement>(null)
  const hasJumpedToRent = useRef(false)
  const { standing } = line
  const space = spaceNamed(building, lotsOnLine(building, line))
  const uses = usesOf(building, type)
  const cell = (column: 'space' | 'rent' | 'use' | 'shaft'): string =>
    t('import.cell', { column: t(`column.${column}`), row: number })
  const extras = splitIds(line.extras)
  const remarks = remarksOn(props)
  const isFrozen = standing?.frozen && !raise?.isAtCap
  const typeSpace = (lots: string): void => {
    onChange({ lots })
    hasJumpedToRent.current = isCompleteSpaceNumber(building, lots) && lots.length > line.lots.length
    if (hasJumpedToRent.current) rent.current?.focus()
  }
  // A clerk who presses Tab after a space number means to go to the rent, where the focus has just gone.
  const absorbTab = (event: KeyboardEvent): void => {
    if (hasJumpedToRent.current && event.key === 'Tab' && !event.shiftKey) event.preventDefault()
    hasJumpedToRent.current = false
  }
  return (
    <div
      className="sheet-row"
      data-row={number}
      role="group"
      aria-label={`${t('column.row')} ${number}`}
      onFocus={onFocus}
    >
      <span className="soft numeric">{number}</span>
      <div>
        {standing && space ? (
          <strong>{say(spaceName(building, space))}</strong>
        ) : (
          <TextInput
            data-first
            aria-label={cell('space')}
            placeholder={t('desk.spaceHelp')}
            value={line.lots}
            onChange={typeSpace}
          />
        )}
        {space && (
          <small className="second-line">
            {standing
              ? termsInWords(building, bidOf(building, standing), words)
              : `${say(spaceName(building, space))} · ${area(space.area)}`}
          </small>
        )}
      </div>
      <div className="numeric">
        {standing && money(standing.rent)}
        {isFrozen && <small className="second-line">{t('desk.frozen')}</small>}
        {raise?.isAtCap && <small className="second-line">{t('status.atCap')}</small>}
        {standing?.winning && <small className="second-line">{t('status.winning')}</small>}
        {raise?.step && <small className="second-line">{t('desk.step', { least: raise.step })}</small>}
        {!standing && space && <small>{t('desk.least', { least: reservePrice(building, space) })}</small>}
      </div>
      {(isFrozen || raise?.isAtCap) && !hasRent(line) ? (
        <input data-first readOnly aria-label={cell('rent')} placeholder={isFrozen ? t('status.frozen') : '–'} />
      ) : (
        <RentInput
          ref={rent}
          onKeyDown={absorbTab}
          data-first={standing && ''}
          className="numeric"
          placeholder="€"
          aria-label={cell('rent')}
          value={line.rent}
          onChange={(text) => onChange({ rent: text })}
        />
      )}
      <div className="row wrap">
        {(standing || isFilled(line)) && (
          <InstructionInputs fields={instructionFields} row={number} line={line} onChange={onChange} />
        )}
        {!standing && isFilled(line) && (
          <>
            {uses.length > 1 && (
              <Select
                aria-label={cell('use')}
                value={line.use}
                options={[
                  ['', `${t('column.use')}…`],
                  ...optionsOf(
                    uses.filter((use) => !space || use.id === line.use || allowsUse(space, use)),
                    building.labels.use,
                  ),
                ]}
                onChange={(use) => onChange({ use })}
              />
            )}
            <Select
              aria-label={cell('shaft')}
              value={line.shaft}
              options={[
                ['', t('page.anyShaft')],
                ...optionsOf(
                  building.shafts.all.filter((shaft) => space?.shafts.includes(shaft) || shaft.id === line.shaft),
                ),
              ]}
              onChange={(shaft) => onChange({ shaft })}
            />
            {extrasOf(building, extras).length > 0 && (
              <Menu
                text={
                  extras.length > 0
                    ? words.list(extras.map((id) => say(building.labels.utility(id))))
                    : t('column.extras')
                }
                items={extrasOf(building, extras).map(({ id }) => ({
                  text: say(building.labels.utility(id)),
                  checked: extras.includes(id),
                  run: () => onChange({ extras: joinIds(withIdToggled(extras, id)) }),
                }))}
              />
            )}
          </>
        )}
      </div>
      {isFilled(line) ? (
        <Button
          tone="quiet"
          icon={X}
          tabIndex={-1}
          label={t('desk.clearRow', { row: number })}
          onPress={() => {
            onChange({ ...(standing ? { rent: '' } : BLANK_LINE), preference: '', ceiling: '' })
            return rent.current?.focus()
          }}
        />
      ) : (
        <span />
      )}
      {remarks.map(([tone, text]) => (
        <p key={text.key} className={`remark ${tone}`} role="status">
          {say(text)}
        </p>
      ))}
    </div>
  )
}
