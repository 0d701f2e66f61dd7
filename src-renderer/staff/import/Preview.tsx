import { Columns3, Download } from 'lucide-react'
import { useMemo, useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Choices } from '@renderer/ui/Choices'
import { Dialog } from '@renderer/ui/Dialog'
import { LateInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Table, type Column } from '@renderer/ui/Table'
import { eurosToCents } from '@shared/basics/cents'
import { splitIds } from '@shared/basics/ids'
import { headerOf } from '@shared/export/sheets'
import { textOf } from '@shared/import/table'
import { fieldsOf, type AnyField, type BidField, type ColumnSet } from '@shared/import/tables/column-sets'
import { fileAndSheet } from '@shared/import/tables/columns'
import type { MappedRow } from '@shared/import/tables/rows'
import type { Message } from '@shared/messages'
import { saveSheet } from '../parts/save'
import { useAuction } from '../state/session'
import { ColumnChooser } from './ColumnChooser'
import { FileRemarks } from './FileRemarks'
import { NumberStyle } from './NumberStyle'
import { hasFaults, rememberColumns, rowKey, setAsideIn, type ImportFile } from './sources'
import './import.css'

const TONES = { new: 'done', raised: 'info', changed: 'info', unchanged: '', refused: 'problem' }

export interface PreviewRow<Name extends string> {
  readonly source: ImportFile<Name>
  readonly row: MappedRow<Name>
  readonly outcome: keyof typeof TONES
  readonly notes: readonly Message[]
  /** The row is admitted, but is worth a second look. */
  readonly doubtful?: boolean
}

interface Props<Name extends string> {
  readonly title: string
  readonly set: ColumnSet<Name>
  readonly widths: Readonly<Record<Name, string>>
  readonly sources: readonly ImportFile<Name>[]
  readonly problems: readonly Message[]
  readonly rows: readonly PreviewRow<Name>[]
  readonly onChange: (old: ImportFile<Name>, changes: Partial<ImportFile<Name>>) => void
  readonly action: (count: number) => string
  readonly onRecord: () => Promise<unknown>
  /** The import can be recorded even where no row changes anything. */
  readonly isWorthRecording?: boolean
  /** The import cannot be recorded until staff have confirmed something. */
  readonly awaitsConfirmation?: boolean
  readonly onClose: () => void
  readonly children?: ReactNode
}

type Filter = keyof typeof TONES | 'all' | 'doubtful'
const FILTERS: readonly Filter[] = ['all', 'new', 'raised', 'changed', 'unchanged', 'refused', 'doubtful']

/** Every row of the files with its verdict, before anything is recorded. */
export function Preview<Name extends AnyField>(props: Props<Name>): ReactNode {
  const { title, set, widths, sources, problems, rows, onChange, action, onRecord, onClose, children } = props
  const { t, say, number, amount, list, language } = useWords()
  const { labels } = useAuction().building
  const groups = useMemo(() => {
    const fits = (filter: Filter, row: PreviewRow<Name>): boolean =>
      filter === 'doubtful' ? row.doubtful === true : row.outcome === filter
    return Object.fromEntries(
      FILTERS.map((filter) => [filter, filter === 'all' ? rows : rows.filter((row) => fits(filter, row))]),
    ) as Record<Filter, typeof rows>
  }, [rows])
  const [wantedFilter, setWantedFilter] = useState<Filter>('all')
  const [isChoosingColumns, setChoosingColumns] = useState(false)
  const filter = groups[wantedFilter].length > 0 ? wantedFilter : 'all'
  const fields = fieldsOf(set)
  const isShown = (field: Name): boolean =>
    !set.rare?.includes(field) ||
    sources.some(({ sheets }) => sheets.some(({ mapping }) => mapping.columns[field] !== undefined))
  const hasSeveralSheets = sources.length > 1 || sources.some(({ sheets }) => sheets.length > 1)

  const cell = (field: Name, { source, row, outcome, doubtful }: PreviewRow<Name>): ReactNode => {
    const text = textOf(row.cells[field])
    const key = rowKey(row)
    if (source.codes && field === 'rent' && text) return amount(eurosToCents(Number(text)))
    if (source.codes && field === 'use') return say(labels.use(text))
    if (source.codes && field === 'extras') return list(splitIds(text).map((id) => say(labels.utility(id))))
    if (source.codes || (outcome !== 'refused' && !doubtful && !source.mended[key])) return text
    const mend = (value: string): void =>
      onChange(source, { mended: { ...source.mended, [key]: { ...source.mended[key], [field]: value } } })
    return (
      <LateInput
        aria-label={t('import.cell', { column: t(`column.${field as BidField}`), row: row.row })}
        value={text}
        onChange={mend}
      />
    )
  }
  const columns: Column<PreviewRow<Name>>[] = [
    ...(hasSeveralSheets
      ? [
          {
            title: t('column.file'),
            width: '110px',
            cell: ({ source, row }: PreviewRow<Name>) => fileAndSheet(source.name, row),
          },
        ]
      : []),
    { title: t('column.row'), width: '48px', numeric: true, cell: ({ row }) => row.row },
    ...fields.filter(isShown).map((field) => ({
      title: t(`column.${field as BidField}`),
      width: widths[field],
      numeric: field === set.amount,
      cell: (row: PreviewRow<Name>) => cell(field, row),
    })),
    {
      title: t('column.status'),
      width: '96px',
      cell: ({ outcome }) => <span className={`badge ${TONES[outcome]}`}>{t(`verdict.${outcome}`)}</span>,
    },
    { title: t('column.note'), width: 'minmax(200px, 3fr)', cell: ({ notes }) => notes.map(say).join(' ') },
  ]
  const saveRefused = (): Promise<void> => {
    const header = [...headerOf(set, language), t('column.file'), t('column.row'), t('column.note')]
    const cells = groups.refused.map(({ source, row, notes }) => [
      ...fields.map((field) => textOf(row.cells[field])),
      fileAndSheet(source.name, row),
      row.row,
      notes.map(say).join(' '),
    ])
    return saveSheet(t('verdict.refused'), { header, rows: cells }, 'xlsx')
  }

  const count = rows.length - groups.unchanged.length - groups.refused.length
  const hasMappingFaults = sources.some(({ sheets }) => sheets.some((sheet) => hasFaults(sheet, set)))
  const hasOpenQuestion = useMemo(
    () => sources.some((source) => source.takesSetAside === undefined && setAsideIn(source, set).length > 0),
    [sources, set],
  )
  const footer = (
    <>
      <Button icon={Columns3} aria-pressed={isChoosingColumns} onPress={() => setChoosingColumns(!isChoosingColumns)}>
        {t('import.columns')}
      </Button>
      {groups.refused.length > 0 && (
        <Button icon={Download} onPress={saveRefused}>
          {t('import.saveRefused')}
        </Button>
      )}
      <span className="soft">
        {t(hasOpenQuestion || props.awaitsConfirmation ? 'import.answerFirst' : 'import.nothingYet')}
      </span>
    </>
  )
  return (
    <Dialog
      title={title}
      size="full"
      onClose={onClose}
      footer={footer}
      action={{
        text: action(count),
        run: onRecord,
        disabled:
          (count === 0 && !props.isWorthRecording) || hasMappingFaults || hasOpenQuestion || props.awaitsConfirmation,
      }}
    >
      {problems.map((problem, i) => (
        <Callout key={i} tone="problem">
          {say(problem)}
        </Callout>
      ))}
      {sources.flatMap((source) =>
        source.sheets.map((sheet, i) => (
          <ColumnChooser
            key={`${source.sha256}:${i}`}
            name={fileAndSheet(source.name, { sheet: sheet.table.name })}
            sheet={sheet}
            set={set}
            shown={isChoosingColumns}
            onChange={(mapping) => {
              rememberColumns({ ...sheet, mapping }, set)
              onChange(source, { sheets: source.sheets.with(i, { ...sheet, mapping }) })
            }}
          />
        )),
      )}
      {sources.map((source) => (
        <FileRemarks key={source.sha256} source={source} set={set} onChange={(changes) => onChange(source, changes)} />
      ))}
      {children}
      {sources.map(
        (source) =>
          set.amount && (
            <NumberStyle
              key={source.sha256}
              source={source}
              rows={rows}
              field={set.amount}
              onChange={(sign) => onChange(source, { sign })}
            />
          ),
      )}
      {groups.refused.length > 0 && (
        <Callout tone="problem">
          {t(groups.refused.every(({ source }) => source.codes) ? 'import.refusedCodes' : 'import.refusedHelp', {
            count: groups.refused.length,
          })}
        </Callout>
      )}
      {groups.doubtful.length > 0 && (
        <p className="soft">{t('import.doubtfulHelp', { count: groups.doubtful.length })}</p>
      )}
      <Choices
        label={t('import.filter')}
        value={filter}
        options={FILTERS.filter((each) => each === 'all' || groups[each].length > 0).map((each) => [
          each,
          `${t(`verdict.${each}`)} ${number(groups[each].length)}`,
        ])}
        onChange={setWantedFilter}
      />
      <div className="framed import-rows">
        <Table
          label={title}
          columns={columns}
          rows={groups[filter]}
          empty={t('import.noRows')}
          keyOf={({ source, row }) => source.sha256 + rowKey(row)}
          toneOf={({ outcome, doubtful }) => {
            if (outcome === 'refused') return 'problem'
            return doubtful ? 'warning' : undefined
          }}
        />
      </div>
    </Dialog>
  )
}

export function useSources<Name extends string>(
  initialSources: readonly ImportFile<Name>[],
): [readonly ImportFile<Name>[], Props<Name>['onChange']] {
  const [sources, setSources] = useState(initialSources)
  return [
    sources,
    (old, changes) =>
      setSources((all) => all.map((source) => (source.sha256 === old.sha256 ? { ...source, ...changes } : source))),
  ]
}
