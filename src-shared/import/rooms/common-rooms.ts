import type { CommonArea } from '@shared/building/setup'
import type { Room } from './storey'

/** The names of each kind of common area. The first kind that matches counts. */
const NAMES_BY_KIND: readonly [CommonArea['kind'], RegExp][] = [
  [
    'outdoor',
    /balcon|balkon|terra(ce|s)|loggia|patio|courtyard|binnen(plaats|tuin)|garden|\btuin|galerij|\broof|\bdak/i,
  ],
  ['lift', /\belev|\blift/i],
  ['stairs', /stair|trap/i],
  ['entrance', /lobby|vestib|entrance|entree|portiek/i],
  ['corridor', /corridor|hall(way)?\b|circulation|\bgang|overloop|\bhal\b|verkeers/i],
  [
    'other',
    /shaft|chase|\bduct|riser|mech|electr|\belec\b|janitor|\bjan\b|toilet|rest ?room|\b(wc|rr)\b|open to|void|schacht|techn|meterkast|werkkast|\bvide\b/i,
  ],
]

/** A room with one of these words in its name is for letting, whatever else the name holds. */
const FOR_LETTING = /kamer|lokaal|ap+artement|apartment|studio|woning|atelier|kantoor|class|suite/i

function commonKindNamed(name: string): CommonArea['kind'] | undefined {
  return FOR_LETTING.test(name) ? undefined : NAMES_BY_KIND.find(([, names]) => names.test(name))?.[0]
}

/** The kind of way through the building that a layer's name tells of. Its other words, such as "roof", tell a place. */
export function commonKindOfLayer(layer: string): CommonArea['kind'] | undefined {
  const kind = commonKindNamed(layer)
  return kind === 'outdoor' || kind === 'other' ? undefined : kind
}

/** What kind of common area a room seems to be; nothing where it seems to be for letting. */
export function commonKindOf({ name = '', isOutdoor: isOpen, kind }: Room): CommonArea['kind'] | undefined {
  if (isOpen) return 'outdoor'
  return FOR_LETTING.test(name) ? undefined : (kind ?? commonKindNamed(name))
}

/** A name such as "roof room" or "garden room" matches the outdoor words, yet the room is indoors. */
export function isOutdoor(room: Room): boolean {
  return commonKindOf(room) === 'outdoor' && (room.isOutdoor === true || !/room|zolder|winter/i.test(room.name ?? ''))
}
