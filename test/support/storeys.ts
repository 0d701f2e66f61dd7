// Storeys as an architect's file gives them: a row of rooms along a corridor, in metres.
import { areaOf } from '@shared/building/geometry'
import { rectangle } from './auctions'

export const room = (id, from, to, more = {}) => {
  const outline = rectangle(from * 1000, 0, (to - from) * 1000, 10_000)
  return {
    id,
    role: 'lot',
    outline,
    area: areaOf(outline),
    doors: [[from * 1000 + 1000, 10_000]],
    windows: [],
    ...more,
  }
}
export const corridor = (metres) => {
  const outline = rectangle(0, 10_000, metres * 1000, 2000)
  return { name: 'Gang', role: 'common', kind: 'corridor', outline, area: areaOf(outline), doors: [], windows: [] }
}
/** Rooms between these walls, numbered from the floor's digit. */
export const storey = (floor, walls = [0, 6, 12, 18, 24]) => ({
  name: `Laag ${floor}`,
  rooms: [...walls.slice(1).map((to, i) => room(`${floor}.${i + 1}`, walls[i], to)), corridor(walls.at(-1))],
})
