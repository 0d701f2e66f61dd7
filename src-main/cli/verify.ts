import { describeVerification } from '@shared/auction/verification'
import { fromHundredths } from '@shared/basics/units'
import { say, type Message } from '@shared/messages'
import { readRecordBytes } from '../record/read'
import { verify as verifyRecord } from '../service/verify'
import { commandKeyring } from './files'
import { answer, EXIT, language, must, showProgress, t, tell } from './terminal'

export function showVerifying(round: number): void {
  if (round === 1) tell(t('verify.takesLong'))
  showProgress(t('progress.verifying', { round }))
}

export async function verify(path: string, { fingerprint }: { fingerprint?: string }): Promise<number> {
  const verification = await verifyRecord(must(readRecordBytes(path)), commandKeyring(), {
    onRound: showVerifying,
    fingerprint,
  })
  const ok = verification.problems.length === 0
  const inWords = (texts: readonly Message[]): string[] => texts.map((text) => say(language, text))
  const unproven = verification.unproven.map(({ round, recorded, best }) => ({
    round,
    recorded: fromHundredths(recorded),
    best: fromHundredths(best),
  }))
  await answer(
    { ok, ...verification, unproven, problems: inWords(verification.problems), notes: inWords(verification.notes) },
    () => describeVerification(verification),
  )
  return ok ? EXIT.done : EXIT.unverified
}
