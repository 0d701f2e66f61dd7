import { useId, type ReactNode } from 'react'
import { Field, LateInput } from '@renderer/ui/Field'
import { IdField } from '@renderer/ui/IdField'
import { useWords } from '@renderer/ui/language'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import type { Setup } from '@shared/building/setup'
import { renamed } from '@shared/drawing/references'
import { edit } from './draft'
import { useForms } from './fields'

export function shaftKindsOf(setup: Setup): string[] {
  return unique([...setup.uses.map(({ shaftKind }) => shaftKind), ...setup.shafts.map(({ kind }) => kind)])
}

/** A kind of shaft is any word; those in use are offered. */
export function KindField({
  setup,
  value,
  help,
  onChange,
}: {
  setup: Setup
  value: string
  help?: string
  onChange: (kind: string) => void
}): ReactNode {
  const { t } = useWords()
  const list = useId()
  const kinds = shaftKindsOf(setup)
  return (
    <Field label={t('shaft.kind')} help={help ?? kinds.join(', ')}>
      <LateInput list={list} maxLength={100} value={value} onChange={(kind) => kind.trim() && onChange(kind.trim())} />
      <datalist id={list}>
        {kinds.map((kind) => (
          <option key={kind} value={kind} />
        ))}
      </datalist>
    </Field>
  )
}

export function ShaftFields({ setup, index }: { setup: Setup; index: number }): ReactNode {
  const { t } = useWords()
  const shaft = assertDefined(setup.shafts[index])
  const put = (next: typeof shaft): Setup => ({ ...setup, shafts: setup.shafts.with(index, next) })
  return (
    <>
      <IdField
        label={t('column.name')}
        item={shaft}
        among={setup.shafts}
        onChange={(id) => edit(renamed(setup, 'shafts', index, id))}
      />
      <KindField setup={setup} value={shaft.kind} onChange={(kind) => edit(put({ ...shaft, kind }))} />
      {useForms(setup)(shaft, put).perUtility('capacity', 'capacity')}
    </>
  )
}
