// A conflict with a copy is noted in a file beside the record, so that it is still known after a restart without the
// stick.
import { readFileSync, rmSync } from 'node:fs'
import type { CopyConflict } from '@shared/auction/copies'
import { onDisk, writeOver } from '../system/disk'

interface ConflictNote {
  readonly version: 1
  /**
   * The record's last hash. A record in conflict takes no entry until staff choose, so another hash means that they
   * have.
   */
  readonly head: string
  readonly conflict: CopyConflict
}

const notePathOf = (path: string): string => `${path}.conflict.json`

export function knownConflict(path: string, head: string): CopyConflict | null {
  try {
    const note = JSON.parse(readFileSync(notePathOf(path), 'utf8')) as ConflictNote
    return note.version === 1 && note.head === head ? note.conflict : null
  } catch {
    return null
  }
}

/** A failure is ignored: where the note cannot be written, the record beside it cannot be written either. */
export function saveConflict(path: string, head: string, conflict: CopyConflict | null): void {
  const file = notePathOf(path)
  if (conflict) writeOver(file, JSON.stringify({ version: 1, head, conflict } satisfies ConflictNote))
  else onDisk(file, () => rmSync(file, { force: true }))
}

/** The note is not sealed, and a step may quote a reason or a file's name, which the password must hide. */
export function withoutSteps({ over, copies }: CopyConflict): CopyConflict {
  return {
    over,
    copies: copies.map(({ file, here, there }) => ({
      file,
      here: { ...here, steps: [] },
      there: { ...there, steps: [] },
    })),
  }
}
