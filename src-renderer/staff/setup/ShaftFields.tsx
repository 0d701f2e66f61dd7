import { useState, type ReactNode } from 'react'
import type { FieldTexts } from '@renderer/ui/CheckedField'
import { Field, LateInput, Select } from '@renderer/ui/Field'
import { IdField } from '@renderer/ui/IdField'
import { useWords } from '@renderer/ui/language'
import { assertDefined } from '@shared/basics/assert'
import { labelsOf } from '@shared/building/labels'
import type { Setup } from '@shared/building/setup'
import { shaftKindsOf } from '@shared/building/shaft-kinds'
import { withItemRenamed } from '@shared/drawing/references'
import { edit } from './draft'
import { useRuleFields } from './fields'

/** Offers the kinds of shaft that are in use, and lets staff type any other word. */
export function KindField({
  setup,
  value,
  onChange,
  ...texts
}: Partial<FieldTexts> & {
  setup: Setup
  value: string
  onChange: (kind: string) => void
}): ReactNode {
  const { t, say } = useWords()
  const [isNaming, setNaming] = useState(false)
  const kinds = shaftKindsOf(setup).map((kind) => [kind, say(labelsOf(setup).kind(kind))] as const)
  return (
    <Field label={t('shaft.kind')} {...texts}>
      {isNaming ? (
        <span className="row" onBlur={() => setNaming(false)}>
          <LateInput
            autoFocus
            className="grow"
            maxLength={100}
            value=""
            onChange={(kind) => {
              setNaming(false)
              return kind.trim() && onChange(kind.trim())
            }}
          />
        </span>
      ) : (
        <Select<string | null>
          value={value}
          options={[...kinds, [null, t('shaft.otherKind')]]}
          onChange={(kind) => (kind === null ? setNaming(true) : onChange(kind))}
        />
      )}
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
        onChange={(id) => edit(withItemRenamed(setup, 'shafts', index, id))}
      />
      <KindField setup={setup} value={shaft.kind} onChange={(kind) => edit(put({ ...shaft, kind }))} />
      {useRuleFields(setup)(shaft, put).perUtility('capacity', 'capacity')}
    </>
  )
}
