import { useState, type ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { columnLetter, textOf } from '@shared/import/table'
import { fieldsOf, type AnyField, type ColumnSet } from '@shared/import/tables/column-sets'
import { HEADER_SEARCH_DEPTH, mappingFaults, type Mapping } from '@shared/import/tables/columns'
import type { ImportSheet } from './sources'

interface Props<Name extends string> {
  readonly name: string
  readonly sheet: ImportSheet<Name>
  readonly set: ColumnSet<Name>
  readonly shown: boolean
  readonly onChange: (mapping: Mapping<Name>) => void
}

const MOST_COLUMNS = 100

/** Lets staff choose which column holds which field. It appears unasked where the guessed mapping has faults. */
export function ColumnChooser<Name extends AnyField>({
  name,
  sheet: { table, mapping },
  set,
  shown,
  onChange,
}: Props<Name>): ReactNode {
  const { t, say } = useWords()
  const faults = mappingFaults(table, set, mapping)
  const [hadFaults] = useState(faults.length > 0)
  if (!shown && !hadFaults && faults.length === 0) return null
  const topRows = table.rows.slice(0, HEADER_SEARCH_DEPTH)
  const width = Math.min(MOST_COLUMNS, Math.max(...topRows.map((row) => row.length)))
  const caption = (i: number): string => textOf(table.rows[Math.max(0, mapping.headerRow)]?.[i]).slice(0, 30)
  const columns = Array.from({ length: width }, (_, i) => [i, `${columnLetter(i)}: ${caption(i)}`] as const)
  return (
    <fieldset className="stack tight">
      <legend className="soft">{t('import.columnsOf', { name })}</legend>
      {faults.length > 0 && (
        <Callout tone="warning">{`${faults.map(say).join(' ')} ${t('import.chooseColumns')}`}</Callout>
      )}
      <div className="import-columns">
        <Field label={t('import.headerRow')}>
          <Select
            value={mapping.headerRow}
            options={[[-1, t('word.none')], ...topRows.map((_, i) => [i, String(i + 1)] as const)]}
            onChange={(headerRow) => onChange({ ...mapping, headerRow })}
          />
        </Field>
        {fieldsOf(set).map((field) => (
          <Field key={field} label={say({ key: `column.${field}` })}>
            <Select<number | undefined>
              value={mapping.columns[field]}
              options={[[undefined, '–'], ...columns]}
              onChange={(column) => onChange({ ...mapping, columns: { ...mapping.columns, [field]: column } })}
            />
          </Field>
        ))}
      </div>
    </fieldset>
  )
}
