import type { Allotment } from '@shared/building/allotment'
import type { Setup } from '@shared/building/setup'
import { type Result } from '@shared/messages/result'
import { runJob } from '../jobs/run-job'
import { STOPPED } from '../studies/stopped'
import type { StudyOptions } from './round-studies'

export async function allotmentOf(setup: Setup, { signal }: StudyOptions): Promise<Result<Allotment>> {
  const jobResult = await runJob('allotment', setup, { signal }, () => STOPPED)
  if (!jobResult.ok) return jobResult
  return jobResult.value
}
