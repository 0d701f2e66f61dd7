import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { labelsOf } from '@shared/building/labels'
import type { Setup } from '@shared/building/setup'
import { kindIndexOf, shaftKindsOf } from '@shared/building/shaft-kinds'
import { shaftFill } from '@shared/plan/palette'

/** The key to the kinds of shaft that the drawing has. */
export function ShaftKeys({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  return shaftKindsOf(setup).map(
    (kind, i) =>
      setup.shafts.some((shaft) => kindIndexOf(setup, shaft) === i) && (
        <span key={kind}>
          <i style={{ width: 11, height: 11, background: shaftFill(i), borderRadius: i > 0 ? 4 : 0 }} />
          {t('shaft.ofKind', { kind: labelsOf(setup).kind(kind) })}
        </span>
      ),
  )
}
