import type { ReactNode } from 'react'
import type { SheetLine } from '@shared/bids/desk-sheet'
import type { Instructions } from '@shared/bids/instructions'
import { TextInput } from '../ui/Field'
import { useWords } from '../ui/language'
import { RentInput } from './RentInput'

interface Props {
  readonly fields: readonly (keyof Instructions)[]
  readonly row: number
  readonly line: SheetLine
  readonly onChange: (changes: Partial<SheetLine>) => void
}

/** A line's preference and ceiling. An empty field shows the one that stands, and leaves it as it is. */
export function InstructionInputs({ fields, row, line, onChange }: Props): ReactNode {
  const { t, amount } = useWords()
  const { standing, preference = '', ceiling = '' } = line
  const labelOf = (field: keyof Instructions): string => t('import.cell', { column: t(`column.${field}`), row })
  return (
    <>
      {fields.includes('preference') && (
        <TextInput
          className="preference numeric"
          inputMode="numeric"
          aria-label={labelOf('preference')}
          placeholder={String(standing?.preference ?? '')}
          value={preference}
          onChange={(text) => onChange({ preference: text })}
        />
      )}
      {fields.includes('ceiling') && (
        <RentInput
          className="ceiling numeric"
          aria-label={labelOf('ceiling')}
          placeholder={standing?.ceiling ? amount(standing.ceiling) : '€'}
          value={ceiling}
          onChange={(text) => onChange({ ceiling: text })}
        />
      )}
    </>
  )
}
