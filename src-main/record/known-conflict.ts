// A laptop that has seen a copy which went further must still know that after a restart, without the stick.
import { readFileSync, rmSync } from 'node:fs'
import type { Conflict } from '@shared/auction/copies'
import { onDisk, writeOver } from '../system/disk'

interface Note {
  readonly version: 1
  /** The last hash of the file that it is about. That file takes no entry until staff choose, so this stays. */
  readonly head: string
  readonly conflict: Conflict
}

const noteBeside = (path: string): string => `${path}.conflict.json`

export function knownConflict(path: string, head: string): Conflict | null {
  try {
    const note = JSON.parse(readFileSync(noteBeside(path), 'utf8')) as Note
    return note.version === 1 && note.head === head ? note.conflict : null
  } catch {
    return null
  }
}

/** Where the note cannot be written, the record beside it cannot be either. */
export function keepConflict(path: string, head: string, conflict: Conflict | null): void {
  const file = noteBeside(path)
  if (conflict) writeOver(file, JSON.stringify({ version: 1, head, conflict } satisfies Note))
  else onDisk(file, () => rmSync(file, { force: true }))
}

/** A step may give a reason or a file's name, which a password must cover. */
export function withoutSteps({ over, copies }: Conflict): Conflict {
  return {
    over,
    copies: copies.map(({ file, here, there }) => ({
      file,
      here: { ...here, steps: [] },
      there: { ...there, steps: [] },
    })),
  }
}
