import type { ReactNode } from 'react'
import { Table, type Column } from '@renderer/ui/Table'

/** A short table under a heading, for a dialog. Without rows it shows nothing. */
export function TitledTable<Row>({
  title,
  rows,
  columns,
}: {
  title: string
  rows: readonly Row[]
  columns: readonly Column<Row>[]
}): ReactNode {
  if (rows.length === 0) return null
  return (
    <>
      <h3>{title}</h3>
      <div className="framed short-table">
        <Table label={title} rows={rows} empty="" columns={columns} />
      </div>
    </>
  )
}
