import { stageOf, type Stage } from '@shared/auction/phase'
import { useEditable, useSetup } from '../setup/draft'
import { useReadiness } from '../setup/readiness'
import { useLocked, useOpenAuction } from '../state/session'
import { daySteps } from './day-steps'
import { lettingSteps } from './letting-steps'
import { preparingSteps } from './preparing-steps'
import { nextStepIn, type Step } from './step'

interface Steps {
  readonly byStage: Readonly<Record<Stage, readonly Step[]>>
  /** Undefined where nothing is left to do, or the first ready check has still to answer. */
  readonly next: Step | undefined
  readonly isChecking: boolean
}

/** The steps of the job as they stand, for staff who are at `here`. */
export function useSteps(here?: Step['at']): Steps {
  const { auction, entries } = useOpenAuction()
  const setup = useSetup()
  const editable = useEditable()
  const { readiness } = useReadiness()
  const byStage = {
    preparing: preparingSteps(auction, setup, editable ? readiness : undefined),
    day: daySteps(auction, useLocked()),
    letting: lettingSteps(auction, entries),
  }
  const stage = stageOf(auction)
  const isChecking = editable && !readiness && setup.floors.some(({ lots }) => lots.length > 0)
  const due = stage === 'preparing' ? [...byStage.preparing, ...byStage.day] : byStage[stage]
  return { byStage, next: isChecking ? undefined : nextStepIn(due, here), isChecking }
}
