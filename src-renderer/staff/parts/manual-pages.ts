/** The files under docs/manual, in the order of the work. */
export const MANUAL_PAGES = [
  'building',
  'preparing',
  'day',
  'desk',
  'explain',
  'contracts',
  'letting',
  'privacy',
  'trouble',
] as const

export type ManualPage = (typeof MANUAL_PAGES)[number]
