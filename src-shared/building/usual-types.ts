// The Solids papers know three types of bidder. A setup does not say which of its types is which, so names must tell.
import { labelOf } from './labels'
import type { BidderType } from './setup'

const NAMES = {
  social: /\bsocia/i,
  residential: /\b(resident|vrije.?sector|particulier|private|free.?(sector|market))|^vrij$/i,
  commercial: /\b(commerci|bedrij|business|zakelijk|ondernem)/i,
}
const NEGATION = /\b(niet|geen|non|not|no)\b/i

export type UsualType = keyof typeof NAMES

/** Undefined unless the name tells just one. */
export function usualTypeNamed(name: string): UsualType | undefined {
  const [type, otherType] = (Object.keys(NAMES) as UsualType[]).filter((each) => NAMES[each].test(name.trim()))
  return otherType || NEGATION.test(name) ? undefined : type
}

export function usualTypeOf({ id, label }: BidderType): UsualType | undefined {
  return [...Object.values(labelOf('type', id, label)), id].map(usualTypeNamed).find(Boolean)
}
