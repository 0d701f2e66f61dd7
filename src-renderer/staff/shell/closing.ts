import { api } from '@renderer/state/api'
import { message } from '@shared/messages'
import { saveDraft } from '../setup/draft'
import { notify } from '../state/notices'
import { useSession } from '../state/session'

/** Saves the drawing, and tells the main process whether the window may close. */
export async function saveForClosing(): Promise<void> {
  // A `LateInput` hands over what was typed in it only when it loses the focus.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur()
  const isSaved = useSession.getState().open === null || (await saveDraft())
  if (!isSaved) notify('problem', message('app.notClosed'))
  await api.answerClosing(isSaved)
}
