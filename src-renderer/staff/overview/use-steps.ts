import { useEffect } from 'react'
import { stageOf, type Stage } from '@shared/auction/phase'
import { isReady } from '@shared/building/findings'
import { useEditable, useSetup } from '../setup/draft'
import { useReadiness } from '../setup/readiness'
import { useLocked, useOpenAuction } from '../state/session'
import { daySteps } from './day-steps'
import { lettingSteps } from './letting-steps'
import { preparingSteps } from './preparing-steps'
import { noteSeen, useSeenSteps } from './seen-steps'
import { nextStepIn, type Step } from './step'

interface Steps {
  readonly byStage: Readonly<Record<Stage, readonly Step[]>>
  /** Undefined where nothing is left to do or can be done, or the first ready check has still to answer. */
  readonly next: Step | undefined
  readonly isChecking: boolean
}

/** The steps of the job as they stand, and which to take next. The step that is taken at `here` counts as seen. */
export function useSteps(here?: Step['at']): Steps {
  const open = useOpenAuction()
  const { auction } = open
  const setup = useSetup()
  const editable = useEditable()
  const { readiness } = useReadiness()
  const { seen } = useSeenSteps()
  const hasLots = setup.floors.some(({ lots }) => lots.length > 0)
  const isBuildingSound = hasLots && (!readiness || isReady(readiness))
  const draft = { setup, readiness: editable ? readiness : undefined, isBuildingSound, seen }
  const byStage = {
    preparing: preparingSteps(auction, draft),
    day: daySteps(auction, { isLocked: useLocked(), isBuildingSound }),
    letting: lettingSteps(open),
  }
  const stage = auction.cancelled ? 'letting' : stageOf(auction)
  const isChecking = editable && !readiness && hasLots
  const due = stage === 'preparing' ? [...byStage.preparing, ...byStage.day] : byStage[stage]
  const stepHere = here && due.find(({ at, status }) => at === here && status !== 'later')?.title.key
  useEffect(() => stepHere && noteSeen(stepHere), [stepHere])
  return { byStage, next: isChecking || open.viewOnly ? undefined : nextStepIn(due, seen), isChecking }
}
