import { useId, type ReactNode } from 'react'
import type { Setup } from '../../src-shared/building/setup'
import { renamed } from '../../src-shared/drawing/references'
import { unique } from '../../src-shared/lists'
import { sure } from '../../src-shared/result'
import { edit } from '../editor/draft'
import { useWords } from '../state/preferences'
import { Field, LateInput } from '../ui/Field'
import { IdField } from '../ui/IdField'
import { useForms } from './fields'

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
  const kinds = unique([...setup.uses.map(({ shaftKind }) => shaftKind), ...setup.shafts.map(({ kind }) => kind)])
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
  const shaft = sure(setup.shafts[index])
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
