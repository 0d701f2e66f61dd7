import { useMemo, type ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { assertDefined } from '@shared/basics/assert'
import { buildingOf } from '@shared/building/building'
import { highestRentOf } from '@shared/building/caps'
import type { RentCap } from '@shared/building/setup'
import { readCapRows, subjectOf, withCaps } from '@shared/import/tables/cap-rows'
import { CAP_COLUMNS, type CapField } from '@shared/import/tables/columns'
import { message } from '@shared/messages'
import { edit, useSetup } from '../setup/draft'
import { Preview, useSources, type PreviewRow } from './Preview'
import { rowsOfAll, type Read } from './sources'

const WIDTHS = { lots: '3fr', maxRent: '130px', use: '2fr' }

export function CapImport({ read, done }: { read: Read<CapField>; done: () => void }): ReactNode {
  const { t } = useWords()
  const building = buildingOf(useSetup())
  const [sources, change] = useSources(read.sources)
  const rows = useMemo(() => {
    const all = rowsOfAll(sources, CAP_COLUMNS)
    const known = new Map(building.setup.rentCaps?.map((cap) => [subjectOf(building, cap), cap]))
    const caps = readCapRows(
      building,
      all.map(({ row }) => row),
    )
    return caps.flatMap((cap, i): (PreviewRow<CapField> & { cap?: RentCap })[] => {
      const place = assertDefined(all[i])
      if (!cap) return []
      if (!cap.ok) return [{ ...place, outcome: 'refused', notes: cap.problems }]
      const old = known.get(subjectOf(building, cap.value))
      if (old?.maxRent === cap.value.maxRent) return [{ ...place, outcome: 'unchanged', notes: [] }]
      const notes = old ? [message('caps.was', { cap: highestRentOf(old) })] : []
      return [{ ...place, outcome: old ? 'changed' : 'new', notes, cap: cap.value }]
    })
  }, [building, sources])
  const take = (): Promise<void> => {
    const caps = rows.flatMap(({ cap }) => cap ?? [])
    if (edit(withCaps(building, caps))) done()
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
      onRecord={take}
      onClose={() => done()}
    >
      <p className="soft">{t('caps.emptyRows')}</p>
    </Preview>
  )
}
