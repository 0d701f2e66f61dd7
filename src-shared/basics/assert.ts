/** For a value that earlier checks guarantee. It throws where there is none, since that is a bug. */
export function assertDefined<T>(value: T | null | undefined, what = 'a value'): T {
  if (value === undefined || value === null) throw new Error(`Expected ${what}`)
  return value
}
