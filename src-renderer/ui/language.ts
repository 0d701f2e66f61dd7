import { create } from 'zustand'
import { languageOf, wordsFor, type Language, type Words } from '@shared/messages'

export const useLanguage = create<{ language: Language }>(() => ({ language: languageOf(navigator.language) }))

useLanguage.subscribe(({ language }) => (document.documentElement.lang = language))

export function useWords(): Words {
  return wordsFor(useLanguage((state) => state.language))
}

/** For code outside a component. */
export function words(): Words {
  return wordsFor(useLanguage.getState().language)
}
