import { dialog } from 'electron'
import { RECORD_EXTENSION, type PathRequest } from '@shared/api'

const filters = [{ name: 'Solids', extensions: [RECORD_EXTENSION.slice(1)] }]

export async function pickPath({ kind, title, name }: PathRequest): Promise<{ path: string | null }> {
  if (kind === 'new')
    return { path: (await dialog.showSaveDialog({ title, filters, defaultPath: name })).filePath || null }
  const { filePaths } = await dialog.showOpenDialog(
    kind === 'open'
      ? { title, filters, properties: ['openFile'] }
      : { title, properties: ['openDirectory', 'createDirectory'] },
  )
  return { path: filePaths[0] ?? null }
}
