import { auctionTexts } from './texts/auction'
import { buildingTexts } from './texts/building'
import { commandTexts } from './texts/commands'
import { fileTexts } from './texts/files'
import { historyTexts } from './texts/history'
import { roundTexts } from './texts/rounds'
import { editorTexts } from './texts/editor'
import { ruleTexts } from './texts/rules'
import { paperTexts } from './texts/paper'
import { explanationTexts } from './texts/explanation'
import { designTexts } from './texts/designs'
import { rehearsalTexts } from './texts/rehearsal'
import { windowTexts } from './texts/window'

/** Every text, in English and in Dutch. */
export const catalogue = {
  ...buildingTexts,
  ...auctionTexts,
  ...fileTexts,
  ...commandTexts,
  ...historyTexts,
  ...roundTexts,
  ...editorTexts,
  ...ruleTexts,
  ...paperTexts,
  ...explanationTexts,
  ...designTexts,
  ...rehearsalTexts,
  ...windowTexts,
} satisfies Record<string, readonly [en: string, nl: string]>
