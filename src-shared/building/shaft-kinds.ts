import { idKey, sameId } from '../basics/ids'
import { groupBy, memoized } from '../basics/lists'
import type { Setup, Shaft } from './setup'

/** The kinds of shaft that the uses need, and then any others that shafts have. */
export const shaftKindsOf = memoized(({ uses, shafts }: Setup): string[] => {
  const kinds = [...uses.map(({ shaftKind }) => shaftKind), ...shafts.map(({ kind }) => kind)]
  return [...groupBy(kinds, idKey).values()].flatMap((spellings) => spellings.slice(0, 1))
})

export function kindIndexOf(setup: Setup, shaft: Shaft): number {
  return shaftKindsOf(setup).findIndex((kind) => sameId(kind, shaft.kind))
}
