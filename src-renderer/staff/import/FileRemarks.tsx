import { useMemo, useState, type ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Choices } from '@renderer/ui/Choices'
import { useWords } from '@renderer/ui/language'
import { unique } from '@shared/basics/lists'
import type { ColumnSet } from '@shared/import/tables/column-sets'
import { fileAndSheet } from '@shared/import/tables/columns'
import { rowsOf, setAsideIn, type ImportFile } from './sources'

const MOST_SHOWN = 8

interface Props<Name extends string> {
  readonly source: ImportFile<Name>
  readonly set: ColumnSet<Name>
  readonly onChange: (changes: Partial<ImportFile<Name>>) => void
}

/** The warnings about parts of a file that are not read, and the question about its hidden or struck-through rows. */
export function FileRemarks<Name extends string>({ source, set, onChange }: Props<Name>): ReactNode {
  const { t, say } = useWords()
  const [showsAll, setShowsAll] = useState(false)
  const { warnings } = useMemo(() => rowsOf(source, set), [source, set])
  const setAside = useMemo(() => unique(setAsideIn(source, set).map(({ row }) => row)), [source, set])
  return (
    <>
      {warnings.length > 0 && (
        <Callout tone="warning">
          {warnings.slice(0, showsAll ? undefined : MOST_SHOWN).map((warning, i) => (
            <p key={i}>
              {t('problem.inRow', {
                file: fileAndSheet(source.name, warning),
                row: warning.row,
                problem: say(warning.reason),
              })}
            </p>
          ))}
          {!showsAll && warnings.length > MOST_SHOWN && (
            <button type="button" className="link" onClick={() => setShowsAll(true)}>
              {t('page.more')}
            </button>
          )}
        </Callout>
      )}
      {setAside.length > 0 && (
        <Callout tone={source.takesSetAside === undefined ? 'problem' : 'info'}>
          <div className="row wrap">
            {t('import.setAside', { name: source.name, count: setAside.length, rows: setAside.join(', ') })}
            <Choices<boolean | undefined>
              label={t('import.setAsideLabel')}
              value={source.takesSetAside}
              options={[
                [false, t('import.leaveOut')],
                [true, t('import.takeIn')],
              ]}
              onChange={(takesSetAside) => onChange({ takesSetAside })}
            />
          </div>
        </Callout>
      )}
    </>
  )
}
