import { dirname, join } from 'node:path'
import { app, dialog, type BrowserWindow, type DownloadItem } from 'electron'
import { RECORD_EXTENSION, type PathRequest } from '@shared/api'
import { languageOf, translator } from '@shared/messages'

const filters = [{ name: 'Solids', extensions: [RECORD_EXTENSION.slice(1)] }]
/** Where the last dialog ended, and so where the next one starts. */
let folder: string | undefined

export function startDialogsBeside(path: string): void {
  folder = dirname(path)
}

function startingAt(name = ''): string {
  return join(folder ?? app.getPath('documents'), name)
}

/** A dialog is modal only where it is given its window. */
export async function pickPath(
  window: BrowserWindow,
  { kind, title, name, atHome }: PathRequest,
): Promise<{ path: string | null }> {
  if (atHome) folder = undefined
  const options = { title, defaultPath: startingAt(name) }
  const path =
    kind === 'new'
      ? (await dialog.showSaveDialog(window, { ...options, filters })).filePath
      : (
          await dialog.showOpenDialog(
            window,
            kind === 'open'
              ? { ...options, filters, properties: ['openFile'] }
              : { ...options, properties: ['openDirectory', 'createDirectory'] },
          )
        ).filePaths[0]
  if (path && kind !== 'folder') startDialogsBeside(path)
  return { path: path || null }
}

/** The window saves a file as a download, whose dialog would be titled with its blob address. */
export function nameSaveDialog(item: DownloadItem): void {
  item.setSaveDialogOptions({
    title: translator(languageOf(app.getLocale()))('menu.save'),
    defaultPath: startingAt(item.getFilename()),
  })
  item.once('done', (_, state) => state === 'completed' && startDialogsBeside(item.getSavePath()))
}
