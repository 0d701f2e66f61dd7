import { words } from '@renderer/ui/language'
import { sum } from '@shared/basics/lists'
import { toHundredths } from '@shared/basics/units'
import type { Setup } from '@shared/building/setup'
import { withSmallLotsMerged } from '@shared/drawing/bulk'
import { message } from '@shared/messages'
import { askNumber } from '../parts/ask-number'
import { currentSetup, edit } from './draft'
import { notify } from '../state/notices'
import { NOTHING_SELECTED, useEditorState } from './editor-state'

export async function mergeSmallLots(): Promise<void> {
  const { t } = words()
  const largest = await askNumber({
    title: t('draw.mergeSmall').replace('…', ''),
    label: t('draw.mergeUpTo'),
    unit: 'm²',
    initial: 60,
    min: 1,
    max: 10_000,
  })
  if (!largest) return
  const count = ({ floors }: Setup): number => sum(floors, ({ lots }) => lots.length)
  const before = currentSetup()
  const after = withSmallLotsMerged(before, toHundredths(largest))
  edit(after, () => {
    useEditorState.setState(NOTHING_SELECTED)
    notify('done', message('draw.merged', { before: count(before), after: count(after) }))
  })
}
