// The Solids papers know three types of bidder. A setup does not say which of its types is which, so names must tell.
import { labelOf } from './labels'
import type { BidderType } from './setup'

const NAMES = {
  social: /^socia/i,
  residential: /^(resident|vrije|particulier|private|free\b)/i,
  commercial: /^(commerci|bedrij|business|zakelijk|ondernem)/i,
}

export type UsualType = keyof typeof NAMES

export function usualTypeNamed(name: string): UsualType | undefined {
  return (Object.keys(NAMES) as UsualType[]).find((type) => NAMES[type].test(name.trim()))
}

export function usualTypeOf({ id, label }: BidderType): UsualType | undefined {
  return [...Object.values(labelOf('type', id, label)), id].map(usualTypeNamed).find(Boolean)
}
