import { say, type Message } from '@shared/messages'
import { readRecordBytes } from '../record/read'
import { verify as verifyRecord } from '../service/verify'
import { answer, EXIT, language, must, showProgress, t } from './terminal'

export async function verify(path: string): Promise<number> {
  const onRound = (round: number): void => showProgress(t('progress.verifying', { round }))
  const { problems, notes } = await verifyRecord(must(readRecordBytes(path)), { onRound })
  const ok = problems.length === 0
  const said = (texts: readonly Message[]): string[] => texts.map((text) => say(language, text))
  await answer({ ok, problems: said(problems), notes: said(notes) }, () => [
    ...notes,
    ...(ok ? [t('verify.ok')] : problems),
  ])
  return ok ? EXIT.done : EXIT.unverified
}
