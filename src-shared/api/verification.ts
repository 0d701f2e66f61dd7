import { message, type Message } from '../messages'
import type { Verification } from '.'

/** What a verification found, line by line, with the verdict last. */
export function describeVerification({ problems, notes, fingerprints, unproven }: Verification): Message[] {
  const sound = message(unproven.length > 0 ? 'verify.okUnproven' : 'verify.ok')
  return [
    ...fingerprints.map((each) => message('verify.fingerprint', each)),
    ...notes,
    ...(problems.length > 0 ? problems : [sound]),
  ]
}
