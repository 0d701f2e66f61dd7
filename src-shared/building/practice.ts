import type { Setup } from './setup'
import type { Message, MessageKey } from '../messages'

/** The texts that hold for the real auction only, each with what a mock auction says in its place. */
const PRACTICE_TEXTS: Partial<Record<MessageKey, MessageKey>> = {
  'page.show': 'practice.show',
  'page.removed': 'practice.removed',
  'slip.binding': 'practice.signature',
  'words.rounds': 'practice.rounds',
  'workbook.save': 'practice.workbook',
  'design.clockStands': 'practice.clockStands',
  'code.otherEdition': 'practice.otherEdition',
  'list.otherPage': 'practice.otherPage',
}

/** A text as it must read in this auction, which may be a mock one. */
export function textIn<Text extends Message>({ rehearsalId }: Pick<Setup, 'rehearsalId'>, text: Text): Text {
  return rehearsalId ? { ...text, key: PRACTICE_TEXTS[text.key] ?? text.key } : text
}
