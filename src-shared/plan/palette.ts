import type { Building } from '../building/building'
import type { BidderType, CommonArea } from '../building/setup'
import type { Paint } from './marks'

export const INK = '#1d2733'
export const SOFT_INK = '#566372'
export const WALL = '#9aa5b1'
export const PAPER = '#ffffff'
export const WINDOW = '#2b8fd6'
export const DOOR = '#9a5b13'
export const ACCENT = '#1f5fbf'
export const DANGER = '#b3261e'

/** Tints of Okabe and Ito's colours, which people with colour blindness tell apart. */
const TYPE_PAINTS: readonly Paint[] = [
  { fill: '#a9d8f5', hatch: 'dots' },
  { fill: '#f6cf7d' },
  { fill: '#8fd3bd', hatch: 'diagonal' },
  { fill: '#e6bcd3', hatch: 'level' },
  { fill: '#f7f1a0', hatch: 'cross' },
  { fill: '#eaae80', hatch: 'upright' },
  { fill: '#9fb8dc', hatch: 'backward' },
]

export const OCCUPIED_PAINT: Paint = { fill: '#c4cad2', hatch: 'backward', stroke: SOFT_INK, width: 1.5 }
export const COMMON_FILLS: Readonly<Record<CommonArea['kind'], string>> = {
  corridor: '#eceae4',
  stairs: '#dcd8cd',
  lift: '#d6d9e6',
  entrance: '#e5e0d2',
  outdoor: '#e0edd9',
  other: '#eceae4',
}
/** The fills of a space that is drawn by itself, and of the lots round it. */
export const SPACE_FILL = '#fdf3dc'
export const NEIGHBOUR_FILL = '#f4f5f7'
export const ON_OFFER_FILL = '#fbe7bb'
/** The paint of the reader's own space on a plan of its floor. */
export const OWN_PAINT: Paint = { fill: '#f6cf7d', width: 2.5 }
export const VACANT_PAINT: Paint = { fill: PAPER }

export function paintOf(building: Building, type: BidderType | undefined): Paint {
  return (
    (type && TYPE_PAINTS[building.types.all.findIndex(({ id }) => id === type.id) % TYPE_PAINTS.length]) ?? VACANT_PAINT
  )
}

/** From white at 0 to a warm orange at 1, on which dark text still reads. */
export function heat(part: number): string {
  const mix = (cold: number, warm: number): number => Math.round(cold + (warm - cold) * Math.min(1, Math.max(0, part)))
  return `rgb(${mix(255, 238)}, ${mix(255, 132)}, ${mix(255, 58)})`
}

/** Dark enough for a shaft's white id. */
const SHAFT_FILLS = [INK, '#b8480a', '#00735a', '#8b3f8f']

export function shaftFill(kindIndex: number): string {
  return SHAFT_FILLS[kindIndex % SHAFT_FILLS.length] ?? INK
}
