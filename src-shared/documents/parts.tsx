import type { ReactNode } from 'react'
import type { Auction } from '../auction/state'
import { fingerprintAt, sealAt, type Entry } from '../auction/state/events'
import type { Stationery } from '../auction/state/stationery'
import type { Words } from '../messages'
import type { SolverFindings } from './request'

/** What every document is made from. */
export interface DocumentSource {
  readonly auction: Auction
  readonly entries: readonly Entry[]
  readonly findings: SolverFindings
  readonly words: Words
}

/** One run of the printer, whose pages are numbered together. */
export interface PrintRun {
  readonly title: string
  readonly words: Words
  readonly body: ReactNode
  /** The sheets follow the body, each from a new page. Every page of a sheet names its owner. */
  readonly sheets?: readonly { readonly owner: string; readonly body: ReactNode }[]
  readonly footer: string
  readonly numbered: boolean
  readonly watermark?: string
}

export const LINE_TO_FILL_IN = '…………………………………………'

export function footerOf(source: DocumentSource, entry: Entry): string {
  return source.words.t('paper.fingerprint', { fingerprint: fingerprintAt(entry) })
}

export function sealFooterOf(source: DocumentSource, entry: Entry): string {
  const seal = sealAt(entry)
  return seal ? source.words.t('paper.seal', { seal }) : footerOf(source, entry)
}

export function buildingName({ auction, words }: Pick<DocumentSource, 'auction' | 'words'>): string {
  return auction.building.setup.name || words.t('paper.building')
}

export function Letterhead({
  source,
  title,
  date,
  kicker = buildingName(source),
  stationery = source.auction.stationery,
}: {
  source: DocumentSource
  title: string
  date?: Entry
  kicker?: string
  stationery?: Stationery
}): ReactNode {
  const { pictures, sample, rehearsal } = source.auction
  const logo = pictures[stationery.logo ?? '']
  const { t, date: format } = source.words
  return (
    <header>
      {(logo || stationery.landlord || stationery.address) && (
        <div className="letterhead">
          <p>
            <strong>{stationery.landlord}</strong>
            <br />
            {stationery.address}
          </p>
          {logo && <img src={logo} alt="" />}
        </div>
      )}
      <p className="kicker">
        {[kicker, date && format(date.at), sample && t('app.synthetic'), rehearsal && t('rehearsal.mark')]
          .filter(Boolean)
          .join('  ·  ')}
      </p>
      <h1>{title}</h1>
    </header>
  )
}

export interface Column<Row> {
  readonly title: string
  readonly cell: (row: Row) => ReactNode
  /** `write` is a box to write in, and `digit` a narrow one. An `id` stays on one line, and a `name` gives way to it. */
  readonly kind?: 'id' | 'name' | 'number' | 'floor' | 'lots' | 'write' | 'digit' | 'time'
}

export function Table<Row>({
  columns,
  rows,
  className,
  foot,
  noteOf,
}: {
  columns: readonly Column<Row>[]
  rows: readonly Row[]
  className?: string
  /** Stands below the rows, on every page that has some. */
  foot?: ReactNode
  /** A line below a row, across all columns. */
  noteOf?: (row: Row) => ReactNode
}): ReactNode {
  return (
    <table className={className}>
      <thead>
        <tr>
          {columns.map(({ title, kind }, i) => (
            <th key={i} className={kind}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      {rows.map((row, at) => (
        <tbody key={at}>
          <tr>
            {columns.map(({ cell, kind }, i) => (
              <td key={i} className={kind}>
                {kind === 'id' ? <span className="unbroken">{cell(row)}</span> : cell(row)}
              </td>
            ))}
          </tr>
          {noteOf?.(row) && (
            <tr className="row-note">
              <td colSpan={columns.length}>
                <small>{noteOf(row)}</small>
              </td>
            </tr>
          )}
        </tbody>
      ))}
      {foot && (
        <tfoot>
          <tr>
            <td colSpan={columns.length}>{foot}</td>
          </tr>
        </tfoot>
      )}
    </table>
  )
}

export function Facts({
  facts,
  roomy,
}: {
  roomy?: boolean
  facts: readonly (readonly [name: string, value: ReactNode])[]
}): ReactNode {
  return (
    <table className={roomy ? 'facts roomy' : 'facts'}>
      <tbody>
        {facts.map(([name, value]) => (
          <tr key={name}>
            <th>{name}</th>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

export function Lines({ lines }: { lines: readonly (string | false | null | undefined)[] }): ReactNode {
  return <ul>{lines.map((line, i) => line && <li key={i}>{line}</li>)}</ul>
}
