import type { Cents } from '../basics/units'
import { message, type Message } from '../messages'

export interface Verification {
  /** Empty where the record is sound. */
  readonly problems: readonly Message[]
  readonly notes: readonly Message[]
  /** The fingerprint of each round, as its handout shows it. */
  readonly fingerprints: readonly { readonly round: number; readonly fingerprint: string }[]
  /** Rounds that staff accepted without proof: the objective that stands, and the highest that is known now. */
  readonly unproven: readonly { readonly round: number; readonly recorded: Cents; readonly best: Cents }[]
}

/** What a verification found, line by line, with the verdict last. */
export function describeVerification({ problems, notes, fingerprints, unproven }: Verification): Message[] {
  const sound = message(unproven.length > 0 ? 'verify.okUnproven' : 'verify.ok')
  return [
    ...fingerprints.map((each) => message('verify.fingerprint', each)),
    ...notes,
    ...(problems.length > 0 ? problems : [sound]),
  ]
}
