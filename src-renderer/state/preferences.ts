import { create } from 'zustand'
import { languageOf, wordsFor, type Language, type Words } from '@shared/messages'
import { database, quietly } from './database'

interface Preferences {
  readonly language: Language
  /** Seconds after which a search stops by itself. */
  readonly timeLimit: number | null
  /** Where the file chooser was last. */
  readonly folder: string | null
}

export const usePreferences = create<Preferences>(() => ({
  language: languageOf(navigator.language),
  timeLimit: null,
  folder: null,
}))

export function prefer<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
  usePreferences.setState({ [name]: value })
  void quietly(database.preferences.put({ name, value }))
}

export async function loadPreferences(): Promise<void> {
  const stored = (await quietly(database.preferences.toArray())) ?? []
  usePreferences.setState(Object.fromEntries(stored.map(({ name, value }) => [name, value])))
}

export function useWords(): Words {
  return wordsFor(usePreferences((state) => state.language))
}

/** For code outside a component. */
export function words(): Words {
  return wordsFor(usePreferences.getState().language)
}
