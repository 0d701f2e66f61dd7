import type { ReactNode } from 'react'
import type { Building, Floor } from '../building/building'
import type { Words } from '../messages'
import { layOutPlan, type Frame, type PlanLayout } from './layout'
import { PAGE_WIDTH, PAPER_TEXT, PlanDrawing } from './PlanDrawing'
import { readersPlan, subjectOf, type Overlay } from './readers-plan'

interface Props {
  readonly building: Building
  readonly floor: Floor
  readonly overlay: Overlay
  readonly words: Words
  /** By default that of a plan on paper, as wide as the page. */
  readonly frame?: Partial<Frame>
  readonly hasFoot?: boolean
}

export function usualPlanHeight({ lots }: Floor): number {
  return lots.length > 60 ? 720 : 360
}

export function layOutFloor(floor: Floor, overlay: Overlay, words: Words, frame: Partial<Frame> = {}): PlanLayout {
  const wholeFrame = { width: PAGE_WIDTH, height: usualPlanHeight(floor), textSizes: PAPER_TEXT, ...frame }
  return layOutPlan(subjectOf(floor, overlay), readersPlan(floor, overlay, words), wholeFrame, words)
}

export function FloorDrawing({ building, floor, overlay, words, frame, hasFoot }: Props): ReactNode {
  return <PlanDrawing building={building} layout={layOutFloor(floor, overlay, words, frame)} hasFoot={hasFoot} />
}
