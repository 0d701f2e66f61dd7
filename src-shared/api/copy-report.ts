import { message, type Message } from '../messages'

/** A place where personal details may remain after an erasure or a change of password. */
export type UnreachableCopy =
  | { readonly kind: 'folder-away'; readonly folder: string }
  | { readonly kind: 'not-rewritten'; readonly file: string }
  /** A copy beside the record or in a backup folder that is not named as a backup, and so is left alone. */
  | { readonly kind: 'other-copy'; readonly file: string }
  | { readonly kind: 'desk-copies'; readonly count: number }
  | { readonly kind: 'saved-files' }

/** Which copies of a record an erasure or a change of password rewrites, and which it cannot. */
export interface CopyReport {
  /** The paths of the backups and rehearsals that are rewritten along with the record. */
  readonly copies: readonly string[]
  readonly unreachableCopies: readonly UnreachableCopy[]
  /** The unreachable copies in words, under the name that this answer was released with. */
  readonly beyond: readonly Message[]
}

/** Whether this copy was found or looked for, and keeps its details. The other kinds are never within reach. */
export function wasMissed({ kind }: UnreachableCopy): boolean {
  return kind === 'folder-away' || kind === 'not-rewritten' || kind === 'other-copy'
}

export function describeUnreachable(copy: UnreachableCopy): Message {
  switch (copy.kind) {
    case 'folder-away':
      return message('privacy.folderAway', { folder: copy.folder })
    case 'not-rewritten':
      return message('privacy.notRewritten', { file: copy.file })
    case 'other-copy':
      return message('privacy.otherCopy', { file: copy.file })
    case 'desk-copies':
      return message('privacy.deskCopies', { count: copy.count })
    case 'saved-files':
      return message('privacy.savedFiles')
  }
}
