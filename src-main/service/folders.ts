import { existsSync, readdirSync, statSync } from 'node:fs'
import { homedir, userInfo } from 'node:os'
import { dirname, join, resolve, sep } from 'node:path'
import { RECORD_EXTENSION, type FolderListing } from '@shared/api'
import type { Result } from '@shared/messages/result'
import { onDisk } from '../system/disk'

function itemsOf(folder: string): FolderListing['items'] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .map((name) => {
      const path = join(folder, name)
      const isFolder = onDisk(path, () => statSync(path).isDirectory())
      return { name, path, isFolder: isFolder.ok && isFolder.value }
    })
    .filter(({ name, isFolder }) => isFolder || name.toLowerCase().endsWith(RECORD_EXTENSION))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name))
}

function mountedDisks(): string[] {
  if (process.platform === 'win32')
    return [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:\\`).filter(existsSync)
  const mounts = onDisk('', () =>
    ['/Volumes', `/media/${userInfo().username}`, `/run/media/${userInfo().username}`]
      .filter(existsSync)
      .flatMap(itemsOf),
  )
  return mounts.ok ? mounts.value.map(({ path }) => path) : []
}

/** For the window's own file chooser: a web page is never told a file's path. */
export function listFolder(requestedPath: string | null): Result<FolderListing> {
  const path = resolve(requestedPath ?? homedir())
  return onDisk(path, () => ({
    path,
    parent: dirname(path) === path ? null : dirname(path),
    separator: sep,
    items: itemsOf(path),
    places: [homedir(), ...mountedDisks()],
  }))
}
