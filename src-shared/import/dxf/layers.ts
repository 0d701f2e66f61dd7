import { idKey } from '@shared/basics/ids'
import { memoized, sum } from '@shared/basics/lists'
import { distance, shifted, type Point } from '@shared/building/geometry'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import type { PlanText } from '../rooms/storey'
import { rotated } from './curves'
import { numberIn, pointIn, textIn, type Block, type Drawing, type Entity } from './drawing'
import { noteOf, planeOf, shapesOf, type DxfShape } from './shapes'

const MAX_POINTS = 3_000_000
const MAX_BLOCK_DEPTH = 20

type Transform = (point: Point) => Point

/** Inside a block, layer 0 stands for the layer on which the block is placed. */
function layerOf(entity: Entity, inherited: string): string {
  const layer = textIn(entity, 8)
  return layer === '' || layer === '0' ? inherited : layer
}

function blockOf({ blocks }: Drawing, insert: Entity): Block | undefined {
  return blocks.get(idKey(textIn(insert, 2)))
}

function isHidden(entity: Entity): boolean {
  const isInvisible = entity.type === 'ATTRIB' && (numberIn(entity, 70) & 1) === 1
  return isInvisible || numberIn(entity, 60) === 1 || numberIn(entity, 67) === 1
}

export interface Layer {
  readonly id: string
  readonly outlines: number
  readonly lines: number
  readonly texts: number
  /** The layer is frozen or switched off. */
  readonly isHidden?: boolean
}

type Census = Map<string, Layer>

function countsOf(entity: Entity): Partial<Layer> {
  const shapes = shapesOf(entity, Math.PI / 2)
  const outlines = shapes.filter(({ closed }) => closed).length
  return { outlines, lines: shapes.length - outlines, texts: noteOf(entity) ? 1 : 0 }
}

/** What a list of entities holds on each layer. Each block is counted once, however often it is placed. */
const censusOf = memoized((drawing: Drawing): ((entities: readonly Entity[]) => Census) => {
  const censusCache = new Map<readonly Entity[], Census>()
  const count = (entities: readonly Entity[], depth = 0): Census => {
    const census = censusCache.get(entities) ?? new Map<string, Layer>()
    if (censusCache.has(entities) || depth > MAX_BLOCK_DEPTH) return census
    censusCache.set(entities, census)
    const add = (id: string, { outlines = 0, lines = 0, texts = 0 }: Partial<Layer>, times = 1): void => {
      const counted = census.get(idKey(id)) ?? { id, outlines: 0, lines: 0, texts: 0 }
      census.set(idKey(id), {
        id: counted.id,
        outlines: counted.outlines + times * outlines,
        lines: counted.lines + times * lines,
        texts: counted.texts + times * texts,
      })
    }
    for (const entity of entities) {
      const layer = layerOf(entity, '0')
      add(layer, isHidden(entity) ? {} : countsOf(entity))
      if (entity.type !== 'INSERT' || isHidden(entity)) continue
      for (const part of entity.parts) if (noteOf(part)) add(layerOf(part, layer), { texts: 1 })
      const copies = (numberIn(entity, 70) || 1) * (numberIn(entity, 71) || 1)
      for (const inner of [...count(blockOf(drawing, entity)?.entities ?? [], depth + 1).values()])
        add(inner.id === '0' ? layer : inner.id, inner, copies)
    }
    return census
  }
  return count
})

export function layersOf(drawing: Drawing): Layer[] {
  return [...censusOf(drawing)(drawing.entities)].map(([key, layer]) => ({
    ...layer,
    isHidden: drawing.hiddenLayers.has(key),
  }))
}

function* copiesOf(insert: Entity, base: Point): Generator<Transform> {
  const scale = [numberIn(insert, 41, 1), numberIn(insert, 42, 1)] as const
  const rotation = (numberIn(insert, 50) * Math.PI) / 180
  const at = pointIn(insert, 10)
  for (let row = 0; row < (numberIn(insert, 71) || 1); row++) {
    for (let column = 0; column < (numberIn(insert, 70) || 1); column++) {
      const step: Point = [column * numberIn(insert, 44), row * numberIn(insert, 45)]
      yield ([x, y]) =>
        shifted(at, rotated(shifted([(x - base[0]) * scale[0], (y - base[1]) * scale[1]], step), rotation))
    }
  }
}

/** What some layers hold, with every block in its place. */
export interface LayerContent {
  readonly shapes: DxfShape[]
  readonly notes: PlanText[]
  /** The type of each entity that is hidden, or is no line. */
  readonly unreadTypes: string[]
  /** The names of blocks whose content is in another file, or nowhere. */
  readonly references: Set<string>
}

/** What these layers hold, in the drawing's own unit. Only their own points count toward the limit. */
export function contentOf(drawing: Drawing, layers: readonly string[], step: number): Result<LayerContent> {
  const wantedLayers = new Set(layers.map(idKey))
  const content: LayerContent = { shapes: [], notes: [], unreadTypes: [], references: new Set() }
  let budget = MAX_POINTS
  const visit = (entity: Entity, outerTransform: Transform, inherited: string, depth: number): boolean => {
    if (--budget < 0 || depth > MAX_BLOCK_DEPTH) return false
    const layer = layerOf(entity, inherited)
    const isWanted = wantedLayers.has(idKey(layer))
    if (!isWanted && entity.type !== 'INSERT') return true
    if (isHidden(entity)) {
      if (isWanted) content.unreadTypes.push(entity.type)
      return true
    }
    // A frozen layer that is asked for by name is read all the same.
    const isFrozen = !isWanted && drawing.hiddenLayers.get(idKey(layer)) === 'frozen'
    const plane = planeOf(entity)
    const place = (point: Point): Point => outerTransform(plane(point))
    if (entity.type === 'INSERT') {
      const block = blockOf(drawing, entity)
      if (!block || (block.entities.length === 0 && numberIn(block.header, 70) & 4))
        content.references.add(textIn(entity, 2))
      for (const part of isFrozen ? [] : entity.parts.filter(noteOf)) visit(part, outerTransform, layer, depth)
      const layersInBlock = [...censusOf(drawing)(block?.entities ?? []).keys()]
      if (!block || !layersInBlock.some((each) => (each === '0' ? isWanted : wantedLayers.has(each)))) return true
      if (isFrozen) {
        content.unreadTypes.push(entity.type)
        return true
      }
      for (const copy of copiesOf(entity, pointIn(block.header, 10)))
        if (!block.entities.every((inner) => visit(inner, (point) => place(copy(point)), layer, depth + 1)))
          return false
      return true
    }
    const note = noteOf(entity)
    if (note)
      content.notes.push({ ...note, at: place(note.at), height: distance(place([0, 0]), place([0, note.height])) })
    const shapes = shapesOf(entity, step)
      .map((shape) => mappedShape(shape, place))
      .filter(({ points }) => points.length > 1 && points.every(([x, y]) => Number.isFinite(x + y)))
    if (!note && shapes.length === 0) content.unreadTypes.push(entity.type)
    for (const shape of shapes) content.shapes.push(shape)
    budget -= sum(shapes, ({ points }) => points.length)
    return true
  }
  const fits =
    drawing.entities.every((entity) => {
      budget += 1
      return visit(entity, (point) => point, '0', 0)
    }) && budget >= 0
  return fits ? ok(content) : fail(message('dxf.tooLarge', { limit: MAX_POINTS }))
}

export function mappedShape(shape: DxfShape, place: Transform): DxfShape {
  return {
    ...shape,
    points: shape.points.map(place),
    arcs: shape.arcs?.map(([centre, from, to]) => [place(centre), place(from), place(to)]),
  }
}

/** What the layers of a drawing are used for. */
export type LayerRoles = Readonly<
  Record<'rooms' | 'labels' | 'doors' | 'windows', readonly string[]> & { walls?: readonly string[] }
>

/** A layer's name without that of the drawing from which it was taken in. */
export function ownNameOf(layer: string): string {
  return layer.replace(/^.*(\$\d+\$|\|)/, '')
}

/** Guesses the roles from the layer names that English and Dutch drawings use, and from the element codes of NL/SfB. */
export function guessedRoles(layers: readonly Layer[]): Required<LayerRoles> {
  const layersNamed = (pattern: RegExp, countOf: (layer: Layer) => number): string[] =>
    layers
      .filter((layer) => !layer.isHidden && countOf(layer) > 0 && pattern.test(ownNameOf(layer.id)))
      .map(({ id }) => id)
  const shapeCount = ({ outlines, lines }: Layer): number => outlines + lines
  const doors = layersNamed(/door|deur|^\D{0,4}32/i, shapeCount)
  const windows = layersNamed(/window|glaz|raam|ramen|kozijn|^\D{0,4}31/i, shapeCount).filter(
    (id) => !doors.includes(id),
  )
  const rooms = layersNamed(
    /room|space|area|\blots?\b|unit|office|ruimte|kavel|vertrek|kamer|\b[bv]vo\b/i,
    ({ outlines }) => outlines,
  )
  return {
    rooms,
    doors,
    windows,
    walls: layersNamed(/^(?!s-|.*(stem|found|foot|funder)).*(wall|wand|mu(u|re)[rn])|^\D{0,4}2[12]/i, shapeCount),
    labels: layersNamed(/num|\bnr|\bno\b|iden|label|room|space|ruimte|kavel|vertrek/i, ({ texts }) => texts),
  }
}
