import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { app, dialog, type BrowserWindow, type DownloadItem } from 'electron'
import { RECORD_EXTENSION, type PathRequest } from '@shared/api'
import { languageOf, message, translator, type Message } from '@shared/messages'
import { log } from '../../system/log'

const filters = [{ name: 'Solids', extensions: [RECORD_EXTENSION.slice(1)] }]
/** Where the last dialog ended, and so where the next one starts. */
let lastFolder: string | undefined

export function startDialogsBeside(path: string): void {
  lastFolder = dirname(path)
}

/** Electron throws where a policy has redirected Documents to a share that is out of reach. */
function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    return homedir()
  }
}

function defaultPathFor(name = ''): string {
  return join(lastFolder ?? documentsFolder(), name)
}

/** A dialog is modal only where it is given its window. */
export async function pickPath(
  window: BrowserWindow,
  { kind, title, name, atHome }: PathRequest,
): Promise<{ path: string | null }> {
  if (atHome) lastFolder = undefined
  const options = { title, defaultPath: defaultPathFor(name) }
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

/** The window saves a file as a download. Its dialog would be titled with a blob address, and its failure would show nowhere. */
export function superviseSave(item: DownloadItem, notify: (notice: Message) => void): void {
  item.setSaveDialogOptions({
    title: translator(languageOf(app.getLocale()))('menu.save'),
    defaultPath: defaultPathFor(item.getFilename()),
  })
  let isInterrupted = false
  // A download that could be resumed never ends by itself, so it is cancelled.
  item.on('updated', (_, state) => {
    if (state !== 'interrupted' || isInterrupted) return
    isInterrupted = true
    item.cancel()
  })
  item.once('done', (_, state) => {
    if (state === 'completed') return startDialogsBeside(item.getSavePath())
    if (state === 'cancelled' && !isInterrupted) return
    log({ event: 'save-failed' })
    notify(message('disk.notSaved', { file: item.getSavePath() || item.getFilename() }))
  })
}
