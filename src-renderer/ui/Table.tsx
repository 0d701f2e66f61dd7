import { useVirtualizer } from '@tanstack/react-virtual'
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react'

export interface Column<Row> {
  readonly title: string
  /** A CSS grid track. */
  readonly width: string
  readonly numeric?: boolean
  readonly cell: (row: Row) => ReactNode
}

interface Props<Row> {
  readonly label: string
  readonly columns: readonly Column<Row>[]
  readonly rows: readonly Row[]
  readonly empty: string
  readonly selected?: Row
  readonly onSelect?: (row: Row) => void
  readonly toneOf?: (row: Row) => string | undefined
  readonly keyOf?: (row: Row) => string
}

const ROW_HEIGHT = 33
const KEY_STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
}

/** Draws only the rows in view, so that any number of them scrolls. Arrow keys move the selection. */
export function Table<Row>({ label, columns, rows, empty, selected, onSelect, toneOf, keyOf }: Props<Row>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    scrollPaddingEnd: ROW_HEIGHT,
    useFlushSync: false,
  })
  const selectedIndex = selected === undefined ? -1 : rows.indexOf(selected)
  useEffect(() => {
    if (selectedIndex >= 0) virtualizer.scrollToIndex(selectedIndex)
  }, [selectedIndex, virtualizer])

  const move = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key]
    const next =
      step && event.target === event.currentTarget
        ? rows[Math.max(0, Math.min(rows.length - 1, selectedIndex + step))]
        : undefined
    if (!onSelect || next === undefined) return
    event.preventDefault()
    onSelect(next)
  }
  const gridTemplateColumns = columns.map(({ width }) => width).join(' ')
  if (rows.length === 0) return <p className="empty">{empty}</p>
  return (
    <div
      className="table"
      ref={scroller}
      role="table"
      aria-label={label}
      aria-rowcount={rows.length + 1}
      tabIndex={0}
      onKeyDown={move}
    >
      <div role="row" className="table-head" style={{ gridTemplateColumns }}>
        {columns.map(({ title, numeric }, i) => (
          <div key={i} role="columnheader" className={numeric ? 'numeric' : undefined}>
            {title}
          </div>
        ))}
      </div>
      <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const row = rows[index] as Row
          return (
            <div
              key={keyOf?.(row) ?? index}
              ref={virtualizer.measureElement}
              data-index={index}
              role="row"
              aria-rowindex={index + 2}
              aria-current={index === selectedIndex || undefined}
              className={`table-row ${onSelect ? 'selectable' : ''} ${toneOf?.(row) ?? ''}`}
              style={{ gridTemplateColumns, transform: `translateY(${start}px)` }}
              onClick={() => onSelect?.(row)}
            >
              {columns.map(({ cell, numeric }, i) => (
                <div key={i} role="cell" className={numeric ? 'numeric' : undefined}>
                  {cell(row)}
                </div>
              ))}
            </div>
          )
        })}
      </div>
    </div>
  )
}
