import { allotmentTexts } from './texts/allotment'
import { auctionTexts } from './texts/auction'
import { bidderPageTexts } from './texts/bidder-page'
import { buildingTexts } from './texts/building'
import { ceilingTexts } from './texts/ceilings'
import { commandTexts } from './texts/commands'
import { contractTexts } from './texts/contracts'
import { designTexts } from './texts/designs'
import { deskTexts } from './texts/desk'
import { editorTexts } from './texts/editor'
import { explanationTexts } from './texts/explanation'
import { fileTexts } from './texts/files'
import { historyTexts } from './texts/history'
import { lettingTexts } from './texts/letting'
import { listingTexts } from './texts/listing'
import { lossTexts } from './texts/losses'
import { overviewTexts } from './texts/overview'
import { paperTexts } from './texts/paper'
import { privacyTexts } from './texts/privacy'
import { queueTexts } from './texts/queue'
import { rehearsalTexts } from './texts/rehearsal'
import { roundTexts } from './texts/rounds'
import { ruleTexts } from './texts/rules'
import { simulationTexts } from './texts/simulation'
import { windowTexts } from './texts/window'

/** Every text, in English and in Dutch. */
export const catalogue = {
  ...buildingTexts,
  ...auctionTexts,
  ...fileTexts,
  ...commandTexts,
  ...historyTexts,
  ...privacyTexts,
  ...roundTexts,
  ...editorTexts,
  ...ruleTexts,
  ...paperTexts,
  ...contractTexts,
  ...explanationTexts,
  ...designTexts,
  ...rehearsalTexts,
  ...simulationTexts,
  ...allotmentTexts,
  ...windowTexts,
  ...deskTexts,
  ...lettingTexts,
  ...bidderPageTexts,
  ...queueTexts,
  ...ceilingTexts,
  ...listingTexts,
  ...lossTexts,
  ...overviewTexts,
} satisfies Record<string, readonly [en: string, nl: string]>
