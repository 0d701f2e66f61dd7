// A reader's plan in a frame of pixels, with what did not fit listed below it.
import { assertDefined } from '../basics/assert'
import type { Words } from '../messages'
import {
  arrangedMarks,
  arrangementOf,
  scaleToFit,
  sizeOf,
  type Arrangement,
  type Size,
  type Subject,
} from './arrangement'
import { blockOf, LINE_HEIGHT, type PlacedLabel, type Projection } from './labels'
import type { Mark } from './marks'
import { placeNames, type PlacedNames, type TextSizes } from './names'
import { INK } from './palette'

export interface Frame extends Size {
  /** The sizes to try, the largest first. A plan takes the first at which all its names fit. */
  readonly textSizes: readonly TextSizes[]
  /** The reader can zoom, so what does not fit is left out and not listed. */
  readonly canZoom?: boolean
  /** It is too small to have a list below it. */
  readonly isThumbnail?: boolean
  /** The reader has zoomed in so many times. The plan is then larger than its frame, and arranged as before. */
  readonly zoom?: number
}

export interface PlanLayout extends Projection, Size {
  readonly arrangement: Arrangement
  readonly marks: readonly Mark[]
  readonly labels: readonly PlacedLabel[]
  /** The list below the plan. */
  readonly notes: readonly PlacedLabel[]
}

/** Round a plan, for the thickness of its outer walls. */
export const RIM = 6
/** The list takes at most this part of the frame from the plan. A longer one makes the drawing higher than its frame. */
const MOST_FOR_LIST = 0.4

/** Texts in rows, as words are in a paragraph. */
function flowed(texts: readonly string[], size: number, width: number, top: number): PlacedLabel[] {
  let left = RIM
  let bottom = top
  return texts.map((text) => {
    const [across, up] = blockOf([text], size)
    if (left > RIM && left + across > width) {
      left = RIM
      bottom += 1.15 * size * LINE_HEIGHT
    }
    const box = { left, right: left + across, bottom, top: bottom + up }
    left = box.right + size
    return { lines: [text], size, at: [box.left, bottom + up / 2], box, colour: INK, align: 'left' }
  })
}

/** The names at the largest size at which all stand level and whole, or else at the smallest. */
function largestNames(marks: readonly Mark[], projection: Projection, { textSizes, canZoom }: Frame): PlacedNames {
  for (const sizes of textSizes.slice(0, -1)) {
    const names = placeNames(marks, projection, sizes, true)
    if (names.listed.length === 0 && !names.labels.some(({ isUpright, isBold }) => isUpright && isBold)) return names
  }
  return placeNames(marks, projection, assertDefined(textSizes.at(-1)), !canZoom)
}

function layOutAbove(
  listHeight: number,
  subject: Subject,
  plan: readonly Mark[],
  frame: Frame,
  { t }: Words,
): PlanLayout {
  const { zoom = 1 } = frame
  const room = { width: frame.width - 2 * RIM, height: frame.height - 2 * RIM - listHeight }
  const arrangement = arrangementOf(subject, room)
  const { extent, strips } = arrangement
  const scale = zoom * scaleToFit(sizeOf(extent), room)
  const width = Math.max(frame.width, 2 * RIM + scale * sizeOf(extent).width)
  const planHeight = 2 * RIM + scale * sizeOf(extent).height
  const projection: Projection = {
    scale,
    place: ([x, y]) => [width / 2 + (x - (extent.left + extent.right) / 2) * scale, RIM + (extent.top - y) * scale],
  }
  const marks = arrangedMarks(plan, arrangement)
  const { labels, listed } = largestNames(marks, projection, frame)
  const texts = [
    ...(strips.length > 1 ? [t('plan.inParts', { count: strips.length })] : []),
    ...listed.map(({ key, lines }) => (key ? `${key}: ` : '') + lines.join(' · ')),
  ]
  const notes = flowed(
    frame.isThumbnail ? [] : texts,
    assertDefined(frame.textSizes.at(-1)).minor,
    frame.width,
    planHeight + 2,
  )
  return { ...projection, arrangement, marks, labels, notes, width, height: notes.at(-1)?.box.top ?? planHeight }
}

/** The plan is as large as it can be, and gives up only the room that its list takes. */
export function layOutPlan(subject: Subject, plan: readonly Mark[], frame: Frame, words: Words): PlanLayout {
  const mostForList = MOST_FOR_LIST * frame.height
  for (let listHeight = 0; ;) {
    const layout = layOutAbove(listHeight, subject, plan, frame, words)
    const excess = layout.height - frame.height
    if (excess < 0.5 || frame.canZoom || listHeight >= mostForList) return layout
    listHeight = Math.min(mostForList, listHeight + Math.max(excess, 0.03 * frame.height))
  }
}
