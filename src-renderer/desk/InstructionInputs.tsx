import { useState, type ReactNode } from 'react'
import { givesPreferences, type Bidder } from '@shared/bids/bidder'
import { isFilled, type DeskSheet, type SheetLine } from '@shared/bids/desk-sheet'
import { INSTRUCTION_FIELDS, type Instructions } from '@shared/bids/instructions'
import type { Rights } from '@shared/bids/rights'
import { type Setup } from '@shared/building/setup'
import { Button } from '../ui/Button'
import { TextInput } from '../ui/Field'
import { useWords } from '../ui/language'
import { RentInput } from './RentInput'

type InstructionField = keyof Instructions

/**
 * The instructions that a sheet has fields for, and what stands below its rows. Ceilings stay behind a button until the
 * bidder has one.
 */
export function useInstructionFields(
  setup: Setup,
  bidder: Bidder,
  rights: Rights,
  { lines }: DeskSheet,
): { fields: InstructionField[]; foot: ReactNode } {
  const { t } = useWords()
  const hasCeiling = lines.some(({ ceiling, standing }) => ceiling || standing?.ceiling)
  const [showsCeilings, setShowsCeilings] = useState(hasCeiling)
  const isShown = { preference: givesPreferences(setup, bidder), ceiling: showsCeilings || hasCeiling }
  const canRise = (line: SheetLine): boolean =>
    line.standing ? !line.standing.frozen && !rights.raiseOf(line.standing).isAtCap : isFilled(line)
  const offersCeilings = rights.takesCeilings && setup.auction.rounds > 1 && lines.some(canRise)
  const offer = offersCeilings && <Button onPress={() => setShowsCeilings(true)}>{t('ceiling.show')}</Button>
  return {
    fields: INSTRUCTION_FIELDS.filter((field) => isShown[field]),
    foot: isShown.ceiling ? <small>{t('ceiling.atDesk')}</small> : offer,
  }
}

interface Props {
  readonly fields: readonly InstructionField[]
  readonly row: number
  readonly line: SheetLine
  readonly onChange: (changes: Partial<SheetLine>) => void
}

/** A line's preference and ceiling. An empty field shows the one that stands, and leaves it as it is. */
export function InstructionInputs({ fields, row, line, onChange }: Props): ReactNode {
  const { t, amount } = useWords()
  const { standing } = line
  const placeholders = {
    preference: String(standing?.preference ?? ''),
    ceiling: standing?.ceiling ? amount(standing.ceiling) : '€',
  }
  return fields.map((field) => {
    const Input = field === 'ceiling' ? RentInput : TextInput
    const title = t(`column.${field}`)
    return (
      <div key={field} className={field}>
        <small aria-hidden>{title}</small>
        <Input
          className="numeric"
          inputMode="decimal"
          aria-label={t('import.cell', { column: title, row })}
          placeholder={placeholders[field]}
          value={line[field] ?? ''}
          onChange={(text) => onChange({ [field]: text })}
        />
      </div>
    )
  })
}
