// Places the names of a reader's plan as on a map: one size for each kind, the most important first, and none on
// another or on a symbol.
import { assertDefined } from '../basics/assert'
import { boxOf, distance, type Point, type Segment } from '../building/geometry'
import { roomAlong, roomBeside, roomInside, roomOver, symbolsIn, type Obstacle } from './free-room'
import { blockOf, boxAround, type PlacedLabel, type Projection } from './labels'
import { NAME_RANKS, type Mark, type NameMark } from './marks'
import { INK, SOFT_INK } from './palette'
import { middleOf } from './spots'

/** In pixels. */
export interface TextSizes {
  /** Of spaces, lots and measures. */
  readonly main: number
  /** Of common rooms and shafts. */
  readonly minor: number
}

/** What did not fit on the plan. Without a `key` its first line stands on the plan, or there was no room even for a key. */
export interface ListedName {
  readonly key?: string
  readonly lines: readonly string[]
}

export interface PlacedNames {
  readonly labels: readonly PlacedLabel[]
  readonly listed: readonly ListedName[]
}

type Text = Omit<PlacedLabel, 'at' | 'box'>

const MOST_UPRIGHT_LINES = 2

/** a to z, then aa, ab and so on. */
function keyAt(index: number): string {
  const letter = String.fromCharCode('a'.charCodeAt(0) + (index % 26))
  return index < 26 ? letter : keyAt(Math.floor(index / 26) - 1) + letter
}

function blockFor({ lines, size, isUpright, isKey }: Text): Point {
  const [width, height] = blockOf(lines, size)
  if (isKey) return [Math.max(height, width + size / 2), height]
  return isUpright ? [height, width] : [width, height]
}

function placed(text: Text, roomFor: (block: Point) => Point | undefined): PlacedLabel | undefined {
  const block = blockFor(text)
  const at = roomFor(block)
  return at && { ...text, at, box: boxAround(at, block) }
}

function isComplete({ needed = [] }: NameMark, lines: readonly string[]): boolean {
  return needed.every((line) => lines.includes(line))
}

function styleOf({ rank }: NameMark, { main, minor }: TextSizes): Omit<Text, 'lines'> {
  const isMain = rank === 'space' || rank === 'lot'
  return isMain ? { rank, size: main, colour: INK, isBold: true } : { rank, size: minor, colour: SOFT_INK }
}

/** A name is turned upright sooner than that it loses a line that is needed. */
function textsFor(mark: NameMark, sizes: TextSizes): Text[] {
  return [true, false].flatMap((wantsComplete) => {
    const wordings = mark.wordings.filter((lines) => isComplete(mark, lines) === wantsComplete)
    const level = wordings.map((lines) => ({ ...styleOf(mark, sizes), lines }))
    const upright = level.filter(({ lines }) => lines.length <= MOST_UPRIGHT_LINES)
    return [...level, ...upright.map((text) => ({ ...text, isUpright: true }))]
  })
}

/** The first of the texts that has room inside what the mark names. */
function firstInside(
  { rings }: NameMark,
  texts: readonly Text[],
  { place }: Projection,
  obstacles: readonly Obstacle[],
): PlacedLabel | undefined {
  const pixelRings = rings.map((ring) => ring.map(place))
  const middle = place(middleOf(rings))
  for (const text of texts) {
    const label = placed(text, (block) => roomInside(pixelRings, middle, block, text.size / 5, obstacles))
    if (label) return label
  }
  return undefined
}

function nameLabel(
  mark: NameMark,
  sizes: TextSizes,
  projection: Projection,
  obstacles: readonly Obstacle[],
): PlacedLabel | undefined {
  const texts = textsFor(mark, sizes)
  if (mark.rank !== 'shaft') return firstInside(mark, texts, projection, obstacles)
  // Beside a speck, a shaft's name would seem to be a lot's.
  const box = boxOf(mark.rings.flat().map(projection.place))
  const isLargeEnough = box.right - box.left >= 0.8 * sizes.minor
  return isLargeEnough ? placed(assertDefined(texts[0]), (block) => roomBeside(box, block, obstacles)) : undefined
}

/** A key stands in its room, or else across the walls of a room that is too small even for that. */
function keyLabel(
  mark: NameMark,
  key: string,
  sizes: TextSizes,
  projection: Projection,
  obstacles: readonly Obstacle[],
): PlacedLabel | undefined {
  const text = { ...styleOf(mark, sizes), lines: [key], isKey: true }
  const middle = projection.place(middleOf(mark.rings))
  return firstInside(mark, [text], projection, obstacles) ?? placed(text, (block) => roomOver(middle, block, obstacles))
}

function measureLabel(
  wall: Segment,
  line: string,
  size: number,
  obstacles: readonly Obstacle[],
): PlacedLabel | undefined {
  if (distance(...wall) < 0.6 * blockOf([line], size)[0]) return undefined
  const isUpright = Math.abs(wall[1][1] - wall[0][1]) > 3 * Math.abs(wall[1][0] - wall[0][0])
  const text = { rank: 'measure', lines: [line], size, colour: INK, isUpright } as const
  return placed(text, (block) => roomAlong(wall, block, 5, obstacles))
}

/** Without `hasKeys`, as on a plan that can be zoomed, a name that does not fit is left out. */
export function placeNames(
  marks: readonly Mark[],
  projection: Projection,
  sizes: TextSizes,
  hasKeys: boolean,
): PlacedNames {
  const obstacles = symbolsIn(marks, projection)
  const labels: PlacedLabel[] = []
  const listed: ListedName[] = []
  const add = (label: PlacedLabel | undefined): void => {
    if (!label) return
    labels.push(label)
    obstacles.push({ box: label.box })
  }
  for (const mark of marks) {
    if (mark.kind !== 'measure') continue
    const wall = [projection.place(mark.wall[0]), projection.place(mark.wall[1])] as const
    add(measureLabel(wall, mark.text, sizes.main, obstacles))
  }
  const names = marks.filter((mark) => mark.kind === 'name')
  for (const rank of NAME_RANKS) {
    const unfitted: NameMark[] = []
    for (const mark of names.filter((name) => name.rank === rank)) {
      const label = nameLabel(hasKeys ? mark : { ...mark, needed: [] }, sizes, projection, obstacles)
      add(label)
      if (!mark.needed || !hasKeys) continue
      if (!label) unfitted.push(mark)
      else if (!isComplete(mark, label.lines)) listed.push({ lines: mark.needed })
    }
    // Keys come last, since one that stands across a wall could take the place of a name that fits.
    for (const mark of unfitted) {
      const key = keyAt(listed.filter((item) => item.key).length)
      const label = keyLabel(mark, key, sizes, projection, obstacles)
      add(label)
      listed.push({ key: label && key, lines: mark.needed ?? [] })
    }
  }
  return { labels, listed }
}
