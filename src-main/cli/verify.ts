import { describeVerification } from '@shared/auction/verification'
import { fromHundredths } from '@shared/basics/units'
import { say, type Message } from '@shared/messages'
import { readRecordBytes } from '../record/read'
import { verify as verifyRecord } from '../service/verify'
import { answer, EXIT, language, must, showProgress, t, tell } from './terminal'

export function showVerifying(round: number): void {
  if (round === 1) tell(t('verify.takesLong'))
  showProgress(t('progress.verifying', { round }))
}

export async function verify(path: string, { fingerprint }: { fingerprint?: string }): Promise<number> {
  const found = await verifyRecord(must(readRecordBytes(path)), { onRound: showVerifying, fingerprint })
  const ok = found.problems.length === 0
  const said = (texts: readonly Message[]): string[] => texts.map((text) => say(language, text))
  const unproven = found.unproven.map(({ round, recorded, best }) => ({
    round,
    recorded: fromHundredths(recorded),
    best: fromHundredths(best),
  }))
  await answer({ ok, ...found, unproven, problems: said(found.problems), notes: said(found.notes) }, () =>
    describeVerification(found),
  )
  return ok ? EXIT.done : EXIT.unverified
}
