import { words } from '@renderer/ui/language'
import { record } from '../state/session'
import { pickPath } from './PathChooser'

export async function chooseBackupFolder(): Promise<void> {
  const folder = await pickPath({ kind: 'folder', title: words().t('backup.choose') })
  if (folder) await record({ type: 'backup-folder-set', folder })
}
