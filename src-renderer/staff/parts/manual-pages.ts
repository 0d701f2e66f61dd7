/** The files under docs/manual, in the order of the work. */
export const MANUAL_PAGES = [
  'overview',
  'building',
  'allotment',
  'preparing',
  'training',
  'day',
  'desk',
  'queue',
  'explain',
  'contracts',
  'letting',
  'privacy',
  'trouble',
] as const

export type ManualPage = (typeof MANUAL_PAGES)[number]
