import { useMemo, type ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Choices } from '@renderer/ui/Choices'
import { useWords } from '@renderer/ui/language'
import { decimalSignOf, isAmbiguous, type DecimalSign } from '@shared/bids/amount'
import { valueIn } from '@shared/import/table'
import type { MappedRow } from '@shared/import/tables/rows'
import type { ImportFile } from './sources'

interface Props<Name extends string> {
  readonly source: ImportFile<Name>
  readonly rows: readonly { readonly source: ImportFile<Name>; readonly row: MappedRow<Name> }[]
  /** The field that holds amounts. */
  readonly field: Name
  readonly onChange: (sign: DecimalSign | null) => void
}

/** Asks for a file's decimal sign, where its amounts can be read both ways. */
export function NumberStyle<Name extends string>({ source, rows, field, onChange }: Props<Name>): ReactNode {
  const { t } = useWords()
  const example = useMemo(() => {
    const amounts = rows.filter((each) => each.source === source).map(({ row }) => valueIn(row.cells[field]))
    const doubtful = amounts.find(isAmbiguous)
    return doubtful !== undefined && !decimalSignOf(amounts) ? String(doubtful) : null
  }, [source, rows, field])
  return (
    example && (
      <Callout tone="warning">
        <div className="row wrap">
          {t('import.whichSign', { name: source.name, example })}
          <Choices<DecimalSign | null>
            look="chips"
            label={t('import.numberStyle')}
            value={source.sign}
            options={[
              [',', t('import.dutchStyle')],
              ['.', t('import.englishStyle')],
            ]}
            onChange={onChange}
          />
        </div>
      </Callout>
    )
  )
}
