import { api } from '@renderer/state/api'
import { holdsRefusedValue } from '@renderer/ui/refused-value'
import { message } from '@shared/messages'
import { saveDraft } from '../setup/draft'
import { notify } from '../state/notices'
import { useSession } from '../state/session'

/** Saves the drawing, and tells the main process whether the window may close. */
export async function saveForClosing(): Promise<void> {
  // A `LateInput` hands over what was typed in it only when it loses the focus.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur()
  const isSaved = useSession.getState().open === null || (await saveDraft())
  const isRefused = holdsRefusedValue()
  if (!isSaved || isRefused) notify('problem', message(isSaved ? 'app.notClosedForField' : 'app.notClosed'))
  await api.answerClosing(isSaved && !isRefused)
}
