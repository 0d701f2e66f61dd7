import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { labelsOf } from '@shared/building/labels'
import type { Setup } from '@shared/building/setup'
import { kindIndexOf, shaftKindsOf } from '@shared/building/shaft-kinds'
import { shaftFill } from '@shared/plan/palette'

const CUT_CORNERS = 'polygon(29% 0, 71% 0, 100% 29%, 100% 71%, 71% 100%, 29% 100%, 0 71%, 0 29%)'

/** The key to the kinds of shaft that the drawing has. */
export function ShaftKeys({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  return shaftKindsOf(setup).map(
    (kind, i) =>
      setup.shafts.some((shaft) => kindIndexOf(setup, shaft) === i) && (
        <span key={kind}>
          <i style={{ width: 11, height: 11, background: shaftFill(i), clipPath: i > 0 ? CUT_CORNERS : undefined }} />
          {t('shaft.ofKind', { kind: labelsOf(setup).kind(kind) })}
        </span>
      ),
  )
}
