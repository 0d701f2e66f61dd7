import type { Stationery } from '@shared/auction/state/stationery'
import type { Language } from '@shared/messages'

/** What is being edited: a part of the stationery, in one language, and for one use or all. */
export interface Editing {
  readonly part: 'letterhead' | 'cover' | 'conditions' | 'clauses'
  readonly language: Language
  readonly use?: string
}

/** What each part of the form is given. */
export interface StationeryPartProps {
  readonly stationery: Stationery
  readonly editing: Editing
  /** The changes apply to the latest draft, since staff type on while a picture is read. */
  readonly change: (changes: (latest: Stationery) => Partial<Stationery>) => void
  /** Lets staff choose a picture, and gives its id. */
  readonly choosePicture: (kind: 'logo' | 'photo') => Promise<string | undefined>
}
