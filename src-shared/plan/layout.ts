// A reader's plan in a frame of pixels, with what did not fit listed beside it.
import { assertDefined } from '../basics/assert'
import { minBy } from '../basics/lists'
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
import { type PlacedLabel, type Projection } from './labels'
import type { Mark } from './marks'
import { placeNames, type PlacedNames, type TextSizes } from './names'
import { listInColumns, listInRows } from './plan-list'

export interface Frame extends Size {
  /** The sizes to try, the largest first. A plan takes the first at which all its names fit. */
  readonly textSizes: readonly TextSizes[]
  /** The reader can zoom, so what does not fit is left out and not listed. */
  readonly canZoom?: boolean
  /** The frame cannot grow, as a page can. A list that does not fit gives way to a remark that names are left out. */
  readonly isFixed?: boolean
  /** It is too small to have a list. */
  readonly isThumbnail?: boolean
  /** The reader has zoomed in so many times. The plan is then larger than its frame, and arranged as before. */
  readonly zoom?: number
}

export interface PlanLayout extends Projection, Size {
  readonly arrangement: Arrangement
  readonly marks: readonly Mark[]
  readonly labels: readonly PlacedLabel[]
  /** The list, and the remark that the plan is cut. */
  readonly notes: readonly PlacedLabel[]
}

/** Round a plan, for the thickness of its outer walls. */
export const RIM = 6
/** The list takes at most this part of the frame from the plan. A longer one makes a drawing on paper higher. */
const MOST_FOR_LIST = 0.6
/** The plan gives up room in steps of this part of the frame. */
const STEP = 0.04
/** Without a list, the plan leaves this part of the frame for two lines of remarks. */
const REMARKS_PART = 0.12

/** The names at the largest size at which all stand level and whole, or else at the smallest. */
function largestNames(
  marks: readonly Mark[],
  projection: Projection,
  textSizes: readonly TextSizes[],
  hasKeys: boolean,
): PlacedNames {
  for (const sizes of textSizes.slice(0, -1)) {
    const names = placeNames(marks, projection, sizes, true)
    if (names.listed.length === 0 && !names.labels.some(({ isUpright, isBold }) => isUpright && isBold)) return names
  }
  return placeNames(marks, projection, assertDefined(textSizes.at(-1)), hasKeys)
}

/** Where the list stands, and the part of the frame that the plan leaves free there. */
interface ListRoom {
  readonly side: 'below' | 'right' | 'none'
  readonly part: number
}

function layOutWith(
  { side, part }: ListRoom,
  subject: Subject,
  plan: readonly Mark[],
  frame: Frame,
  { t }: Words,
): PlanLayout {
  const { zoom = 1 } = frame
  const listWidth = side === 'right' ? part * frame.width : 0
  const listHeight = side === 'right' ? 0 : part * frame.height
  const room = { width: frame.width - 2 * RIM - listWidth, height: frame.height - 2 * RIM - listHeight }
  const arrangement = arrangementOf(subject, room)
  const { extent, strips } = arrangement
  const scale = zoom * scaleToFit(sizeOf(extent), room)
  const planWidth = Math.max(frame.width - listWidth, 2 * RIM + scale * sizeOf(extent).width)
  const planHeight = 2 * RIM + scale * sizeOf(extent).height
  const projection: Projection = {
    scale,
    place: ([x, y]) => [planWidth / 2 + (x - (extent.left + extent.right) / 2) * scale, RIM + (extent.top - y) * scale],
  }
  const marks = arrangedMarks(plan, arrangement)
  const { labels, listed } = largestNames(marks, projection, frame.textSizes, !frame.canZoom && side !== 'none')
  const size = assertDefined(frame.textSizes.at(-1)).minor
  const items = listed.map(({ key, lines }) => (key ? `${key}: ` : '') + lines.join(' · '))
  const remarks = [
    ...(strips.length > 1 ? [t('plan.inParts', { count: strips.length })] : []),
    ...(side === 'none' ? [t('plan.leftOut')] : []),
  ]
  const beside = side === 'right' ? listInColumns(items, size, [planWidth + RIM, RIM], frame.height - 2 * RIM) : []
  const below = listInRows([...remarks, ...(side === 'below' ? items : [])], size, [RIM, planHeight + 2], planWidth)
  const notes = frame.isThumbnail ? [] : [...below, ...beside]
  const width = Math.max(planWidth + listWidth, ...beside.map(({ box }) => box.right))
  const height = Math.max(planHeight, ...notes.map(({ box }) => box.top))
  return { ...projection, arrangement, marks, labels, notes, width, height }
}

/** The plan is as large as it can be, and gives up only the room that its list takes, on the side where that costs least. */
export function layOutPlan(subject: Subject, plan: readonly Mark[], frame: Frame, words: Words): PlanLayout {
  const layOut = (listRoom: ListRoom): PlanLayout => layOutWith(listRoom, subject, plan, frame, words)
  const fits = ({ width, height }: Size): boolean => width < frame.width + 0.5 && height < frame.height + 0.5
  const whole = layOut({ side: 'below', part: 0 })
  if (frame.canZoom || fits(whole)) return whole
  const firstThatFits = (side: ListRoom['side']): PlanLayout[] => {
    for (let part = STEP; part <= MOST_FOR_LIST; part += STEP) {
      const layout = layOut({ side, part })
      if (fits(layout)) return [layout]
    }
    return []
  }
  const best = minBy([...firstThatFits('below'), ...firstThatFits('right')], ({ scale }) => -scale)
  if (best || !frame.isFixed) return best ?? whole
  return layOut({ side: 'none', part: REMARKS_PART })
}
