import { create } from 'zustand'
import {
  formatsFor,
  LANGUAGES,
  languageOf,
  say,
  translator,
  type Formats,
  type Language,
  type Message,
  type Translate,
} from '../../src-shared/messages'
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

export interface Words extends Formats {
  readonly language: Language
  readonly t: Translate
  readonly say: (text: Message) => string
}

const allWords = Object.fromEntries(
  LANGUAGES.map((language) => [
    language,
    { ...formatsFor(language), language, t: translator(language), say: (text: Message) => say(language, text) },
  ]),
) as Record<Language, Words>

export function useWords(): Words {
  return allWords[usePreferences((state) => state.language)]
}

/** For code outside a component. */
export function words(): Words {
  return allWords[usePreferences.getState().language]
}
