import { isInElectron } from '@renderer/state/api'
import { isHallOpen } from '@renderer/state/hall-lock'
import { message } from '@shared/messages'
import { notify } from '../state/notices'

export async function openHall(): Promise<void> {
  // Electron brings a display that is open to the front.
  if (!isInElectron && (await isHallOpen())) notify('done', message('hall.alreadyOpen'))
  else window.open('hall.html', '_blank', 'popup,noopener,width=1280,height=720')
}
