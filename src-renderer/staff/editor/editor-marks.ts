import { toPlan, type View } from '@renderer/plan/view'
import { assertDefined } from '@shared/basics/assert'
import { directoryOf, sameId } from '@shared/basics/ids'
import type { Length } from '@shared/basics/units'
import { buildingOf, hasAreaMismatch, type Lot } from '@shared/building/building'
import {
  areaOf,
  boxOf,
  counterClockwise,
  distance,
  leftOf,
  piecesOf,
  pointAt,
  shifted,
  wallsOf,
  type Outline,
  type Point,
  type Segment,
} from '@shared/building/geometry'
import type { FloorPlan, Setup } from '@shared/building/setup'
import { kindIndexOf } from '@shared/building/shaft-kinds'
import { mayServe } from '@shared/drawing/buildings'
import { floorOf, lotsOf, type PickedLots } from '@shared/drawing/lots'
import { reaches } from '@shared/drawing/shafts'
import { gridStep, type Snap } from '@shared/drawing/snap'
import type { Words } from '@shared/messages'
import type { Size } from '@shared/plan/arrangement'
import { doorMark, SHAFT_SIDE, squareAt } from '@shared/plan/floor-marks'
import type { Mark } from '@shared/plan/marks'
import { ACCENT, DANGER, DOOR, heat, INK, PAPER, WALL } from '@shared/plan/palette'
import { ruleColours } from '@shared/plan/rule-colours'
import { spotIn } from '@shared/plan/spots'
import { shaftMarks, workingDrawing } from '@shared/plan/working-drawing'
import type { EditorState, PlanElement } from '../setup/editor-state'

const WING_TINTS = ['#ffffff', '#fdf3dc', '#e3f3ee', '#f7e8f0', '#e6f0fb']
const SNAP_COLOUR = '#c2410c'
export const DRAFT_TINT = `${ACCENT}14`

export function gridMarks(view: View, { width, height }: Size): Mark[] {
  const step = gridStep(1 / view.scale, 14)
  const { left, right, bottom, top } = boxOf([toPlan(view, [0, 0]), toPlan(view, [width, height])])
  const lines = (from: Length, to: Length, line: (at: Length) => Point[]): Mark[] =>
    Array.from({ length: Math.ceil((to - from) / step) + 1 }, (_, i) => (Math.floor(from / step) + i) * step).map(
      (at) => ({
        kind: 'line',
        points: line(at),
        stroke: at % (5 * step) === 0 ? '#1d273322' : '#1d27330e',
      }),
    )
  return [
    ...lines(left, right, (x) => [
      [x, bottom],
      [x, top],
    ]),
    ...lines(bottom, top, (y) => [
      [left, y],
      [right, y],
    ]),
  ]
}

export function floorBelowMarks(below: FloorPlan | undefined): Mark[] {
  return below ? [{ kind: 'area', rings: below.lots.map(({ outline }) => outline), stroke: WALL, dashed: true }] : []
}

export function drawingMarks(
  setup: Setup,
  index: number,
  faulty: ReadonlySet<string>,
  words: Words,
  { colouredBy, figures }: Pick<EditorState, 'colouredBy' | 'figures'>,
): Mark[] {
  const { t, area } = words
  const lotLines = (lot: Lot): string[] => [
    lot.id,
    figures?.lots.get(lot.id)?.text ?? area(lot.area),
    ...(hasAreaMismatch(lot.plan) ? [t('lot.drawnShort', { area: areaOf(lot.outline) })] : []),
  ]
  const floor = assertDefined(buildingOf(setup).floors[index])
  const { wings, lots, underlay, joined = [], separated = [] } = floor.plan
  const tint = (wing: string): string =>
    (WING_TINTS[wings.findIndex(({ id }) => sameId(id, wing)) % WING_TINTS.length] ?? PAPER) + (underlay ? '99' : 'e6')
  const lotFill = colouredBy
    ? ruleColours(buildingOf(setup), colouredBy, words).lotFill
    : (lot: Lot): string => tint(lot.plan.wing)
  const bonds = (pairs: NonNullable<FloorPlan['joined']>, stroke: string): Mark[] =>
    pairs.map((pair) => ({
      kind: 'line',
      points: pair.flatMap((id) => directoryOf(lots).find(id) ?? []).map(({ outline }) => spotIn(outline).at),
      stroke,
      width: 1.5,
      dashed: true,
    }))
  return [
    ...workingDrawing(
      setup,
      floor,
      figures ? ({ id }) => heat(figures.lots.get(id)?.heat ?? 0) : lotFill,
      lotLines,
      words,
    ),
    {
      kind: 'area',
      rings: lots.filter(({ id }) => faulty.has(id)).map(({ outline }) => outline),
      fill: `${DANGER}1f`,
      hatch: 'diagonal',
    },
    ...setup.shafts
      .filter((shaft) => !lots.some((lot) => reaches(lot, shaft)) && mayServe(setup, shaft, floor.plan))
      .flatMap((shaft) => shaftMarks(shaft, kindIndexOf(setup, shaft), WALL)),
    ...bonds(joined, ACCENT),
    ...bonds(separated, DANGER),
  ]
}

function textMark(at: Point, text: string, colour = ACCENT): Mark {
  return { kind: 'label', at, width: Infinity, height: Infinity, lines: [text], colour, halo: PAPER, largest: 12 }
}

function lengthMarks(walls: readonly Segment[], pixel: Length, { metres }: Words): Mark[] {
  // The lengths go inside the shape, unless it is too small on the screen to hold them.
  const { left, right, bottom, top } = boxOf(walls.flat())
  const side = Math.min(right - left, top - bottom) < 150 * pixel ? -pixel : pixel
  return walls
    .filter((wall) => distance(...wall) > 30 * pixel)
    .map((wall) => {
      const [x, y] = leftOf(wall)
      return textMark(shifted(pointAt(wall, 0.5), [x * 26, y * 12], side), metres(distance(...wall)))
    })
}

function elementMarks(selection: PickedLots, element: PlanElement): Mark[] {
  if (element.kind === 'shaft') {
    const shaft = selection.setup.shafts[element.index]
    const served = floorOf(selection).lots.filter((lot) => shaft && reaches(lot, shaft))
    return shaft
      ? [
          { kind: 'area', rings: served.map(({ outline }) => outline), fill: `${ACCENT}18` },
          { kind: 'area', rings: [squareAt(shaft.at, SHAFT_SIDE)], stroke: ACCENT, width: 3 },
        ]
      : []
  }
  if (element.kind === 'common') {
    const area = floorOf(selection).common?.[element.index]
    return area ? [{ kind: 'area', rings: [area.outline], stroke: ACCENT, width: 2 }] : []
  }
  const lot = floorOf(selection).lots[element.lot]
  const door = lot?.doors[element.index]
  const window = lot?.windows[element.index]
  const corner = lot?.outline[element.index]
  if (element.kind === 'doors') return lot && door ? [doorMark(lot.outline, door, ACCENT, 7)] : []
  if (element.kind === 'windows')
    return window ? [{ kind: 'line', points: window, stroke: ACCENT, width: 6 }, ...window.map(handleMark)] : []
  return corner ? [{ kind: 'dot', at: corner, radius: 5, fill: ACCENT }] : []
}

function handleMark(at: Point): Mark {
  return { kind: 'dot', at, radius: 4, fill: PAPER, stroke: ACCENT, width: 1.5 }
}

/** `measured` are the outlines whose walls show their lengths. */
export function selectionMarks(
  selection: PickedLots,
  element: PlanElement | null,
  measured: readonly Outline[],
  pixel: Length,
  words: Words,
): Mark[] {
  const outlines = lotsOf(selection).map(({ outline }) => outline)
  return [
    ...outlines.map((outline): Mark => ({
      kind: 'area',
      rings: [outline],
      fill: `${ACCENT}1c`,
      stroke: ACCENT,
      width: 2,
    })),
    ...(outlines.length === 1 ? outlines.flat().map(handleMark) : []),
    ...(element ? elementMarks(selection, element) : []),
    ...measured.flatMap((outline) => lengthMarks(wallsOf(counterClockwise(outline)), pixel, words)),
  ]
}

/** The lots that a suggestion changes, with their doors on top. */
export function changeMarks({ lots }: FloorPlan, marked: readonly string[]): Mark[] {
  const changedLots = lots.filter(({ id }) => marked.includes(id))
  return [
    ...changedLots.map(({ outline }): Mark => ({
      kind: 'area',
      rings: [outline],
      fill: `${ACCENT}26`,
      stroke: ACCENT,
      width: 3,
    })),
    ...changedLots.flatMap(({ outline, doors }) => doors.map((door) => doorMark(outline, door, DOOR, 9))),
  ]
}

export function dashedMark(points: Outline, fill?: string): Mark {
  return { kind: 'area', rings: [points], fill, stroke: ACCENT, width: 1.5, dashed: true }
}

export function lineMarks(points: Outline, pixel: Length, words: Words): Mark[] {
  return [dashedMark(points), ...lengthMarks(piecesOf(points), pixel, words)]
}

/** A lot that is being drawn, with the lengths of these walls, and its area. */
export function lotDraftMarks(outline: Outline, walls: readonly Segment[], pixel: Length, words: Words): Mark[] {
  const middle = pointAt([assertDefined(outline[0]), assertDefined(outline[outline.length >> 1])], 0.5)
  return [
    { kind: 'area', rings: [outline], fill: DRAFT_TINT, stroke: ACCENT, width: 1.5 },
    ...lengthMarks(walls, pixel, words),
    ...(areaOf(outline) > 0 ? [textMark(middle, words.area(areaOf(outline)), INK)] : []),
  ]
}

/** What the pointer snaps to, or the size that is being typed. */
export function cursorMarks(cursor: Snap | null, typed: string, pixel: Length, { t }: Words): Mark[] {
  if (!cursor) return []
  const { at, kind } = cursor
  const target = kind !== 'free' && kind !== 'grid' ? t(`snap.${kind}`) : ''
  const text = typed ? `${typed} m ↵` : target
  return [
    { kind: 'dot', at, radius: target ? 5 : 2.5, stroke: target ? SNAP_COLOUR : ACCENT, width: 2 },
    ...(text ? [textMark(shifted(at, [34, -22], pixel), text, SNAP_COLOUR)] : []),
  ]
}
