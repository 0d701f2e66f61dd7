// What is in doubt about a record's copies is noted in a file beside it, so that this is still known after a restart
// without the stick.
import { readFileSync, rmSync } from 'node:fs'
import type { CopyConflict } from '@shared/auction/copies'
import { onDisk } from '../../system/disk'
import { writeOver } from '../../system/whole-files'

interface Doubts {
  readonly conflict: CopyConflict | null
  readonly mayHaveGoneOn: boolean
}

export const NO_DOUBTS: Doubts = { conflict: null, mayHaveGoneOn: false }

interface ConflictNote extends Partial<Doubts> {
  readonly version: 1
  /**
   * The record's last hash. A record in conflict takes no entry until staff choose, so another hash means that they
   * have.
   */
  readonly head: string
}

const notePathOf = (path: string): string => `${path}.conflict.json`

export function knownDoubts(path: string, head: string): Doubts {
  try {
    const note = JSON.parse(readFileSync(notePathOf(path), 'utf8')) as ConflictNote
    return note.version === 1 && note.head === head ? { ...NO_DOUBTS, ...note } : NO_DOUBTS
  } catch {
    return NO_DOUBTS
  }
}

/** A failure is ignored: where the note cannot be written, the record beside it cannot be written either. */
export function saveDoubts(path: string, head: string, doubts: Doubts): void {
  const file = notePathOf(path)
  const note: ConflictNote = { version: 1, head, ...doubts }
  if (doubts.conflict ?? doubts.mayHaveGoneOn) writeOver(file, JSON.stringify(note))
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
