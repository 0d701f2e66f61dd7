import { holdsRefusedValue } from '@renderer/ui/refused-value'
import type { Stage } from '@shared/auction/phase'
import { saveDraft } from '../setup/draft'
import { goTo, type Screen } from '../state/navigation'

/** The screens that each stage has: five as tabs, and the others in a menu. */
export const SCREENS_BY_STAGE: Record<Stage, { readonly tabs: readonly Screen[]; readonly others: readonly Screen[] }> =
  {
    preparing: {
      tabs: ['overview', 'building', 'rules', 'bidders', 'documents'],
      others: ['spaces', 'simulation', 'rehearsal', 'rounds', 'history'],
    },
    day: {
      tabs: ['overview', 'rounds', 'bidders', 'explain', 'documents'],
      others: ['building', 'rules', 'spaces', 'history'],
    },
    letting: {
      tabs: ['overview', 'letting', 'bidders', 'explain', 'documents'],
      others: ['rounds', 'building', 'rules', 'spaces', 'history'],
    },
  }

/** The screens that show the changes that are not saved yet. */
const DRAFT_SCREENS: readonly Screen[] = ['building', 'rules', 'spaces']

/** Goes to a screen, unless a field holds a refused value or the draft cannot be saved for it. */
export async function leaveFor(screen: Screen): Promise<void> {
  if (!holdsRefusedValue() && (DRAFT_SCREENS.includes(screen) || (await saveDraft()))) goTo(screen)
}
