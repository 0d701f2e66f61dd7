import { create } from 'zustand'
import type { Language } from '@shared/messages'
import { useLanguage, words } from '../ui/language'
import { database, ignoringFailure } from './database'

interface Preferences {
  /** Seconds after which a search stops by itself. */
  readonly timeLimit: number | null
  /** The folder in which staff last chose an auction file. */
  readonly folder: string | null
  /** Whether each name is asked in both languages, and with its id. */
  readonly asksTranslations: boolean
  /** Whether the other designs, the prices per lot and the advice on slips are in view. */
  readonly showsResearch: boolean
}

export const usePreferences = create<Preferences>(() => ({
  timeLimit: null,
  folder: null,
  asksTranslations: false,
  showsResearch: false,
}))

function store(name: string, value: unknown): void {
  void ignoringFailure(database.preferences.put({ name, value }))
}

export function setPreference<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
  usePreferences.setState({ [name]: value })
  store(name, value)
}

/** Brings back what was stored, and from then on stores the language whenever it changes. */
export async function loadPreferences(): Promise<void> {
  const rows = (await ignoringFailure(database.preferences.toArray())) ?? []
  const { language = words().language, ...others } = Object.fromEntries(rows.map(({ name, value }) => [name, value]))
  usePreferences.setState(others)
  useLanguage.setState({ language: language as Language })
  useLanguage.subscribe((state) => store('language', state.language))
}
