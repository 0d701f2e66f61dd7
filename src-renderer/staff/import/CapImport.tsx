import { useMemo, type ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { assertDefined } from '@shared/basics/assert'
import { buildingOf } from '@shared/building/building'
import { doubtAboutCap, highestRentOf } from '@shared/building/caps'
import type { RentCap } from '@shared/building/setup'
import { readCapRows, subjectOf, withCaps } from '@shared/import/tables/cap-rows'
import { CAP_COLUMNS, type CapField } from '@shared/import/tables/column-sets'
import { message } from '@shared/messages'
import { setValue, useSetup } from '../setup/draft'
import { Preview, useSources, type PreviewRow } from './Preview'
import { rowsOfAll, type ReadFiles } from './sources'

const WIDTHS = { lots: '3fr', maxRent: '130px', use: '2fr' }

export function CapImport({ read, done }: { read: ReadFiles<CapField>; done: () => void }): ReactNode {
  const { t } = useWords()
  const building = buildingOf(useSetup())
  const [sources, change] = useSources(read.sources)
  const rows = useMemo(() => {
    const fileRows = rowsOfAll(sources, CAP_COLUMNS)
    const existingCaps = new Map(building.setup.rentCaps?.map((cap) => [subjectOf(building, cap), cap]))
    const caps = readCapRows(
      building,
      fileRows.map(({ row }) => row),
    )
    return caps.flatMap((cap, i): (PreviewRow<CapField> & { cap?: RentCap })[] => {
      const fileRow = assertDefined(fileRows[i])
      if (!cap) return []
      if (!cap.ok) return [{ ...fileRow, outcome: 'refused', notes: cap.problems }]
      const oldCap = existingCaps.get(subjectOf(building, cap.value))
      if (oldCap?.maxRent === cap.value.maxRent) return [{ ...fileRow, outcome: 'unchanged', notes: [] }]
      const doubt = doubtAboutCap(building, cap.value)
      const notes = [doubt ?? [], oldCap ? message('caps.was', { cap: highestRentOf(oldCap) }) : []].flat()
      return [{ ...fileRow, outcome: oldCap ? 'changed' : 'new', notes, doubtful: doubt !== null, cap: cap.value }]
    })
  }, [building, sources])
  const applyCaps = (): Promise<void> => {
    const caps = rows.flatMap(({ cap }) => cap ?? [])
    if (setValue(withCaps(building, caps))) done()
    return Promise.resolve()
  }
  return (
    <Preview
      title={t('section.rentCaps')}
      set={CAP_COLUMNS}
      widths={WIDTHS}
      sources={sources}
      problems={read.problems}
      rows={rows}
      onChange={change}
      action={(count) => t('caps.take', { count })}
      onRecord={applyCaps}
      onClose={() => done()}
    >
      <p className="soft">{t('caps.emptyRows')}</p>
    </Preview>
  )
}
