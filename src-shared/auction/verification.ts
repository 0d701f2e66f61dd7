import type { Cents } from '../basics/units'
import { message, type Message } from '../messages'

export interface Verification {
  /** Empty where the record is sound. */
  readonly problems: readonly Message[]
  readonly notes: readonly Message[]
  /** The fingerprint of each round, as its handout shows it. */
  readonly fingerprints: readonly { readonly round: number; readonly fingerprint: string }[]
  /** The seal of each round that no conversion carried over. */
  readonly seals: readonly { readonly round: number; readonly seal: string }[]
  /** Where a fingerprint or a seal was given: whether the chain itself has it, and does not merely name it as an old one. */
  readonly fingerprintProven?: boolean
  /** The chain does not account for the personal details as the file has them. A note says how. */
  readonly areDetailsInDoubt?: true
  /** The file is an auditor's copy, so there were no personal details to check. */
  readonly isAnonymous?: boolean
  /** Rounds that staff accepted without proof: the objective that stands, and the highest that is known now. */
  readonly unproven: readonly { readonly round: number; readonly recorded: Cents; readonly best: Cents }[]
}

/** What a verification found, line by line, with the verdict last. */
export function describeVerification(verification: Verification): Message[] {
  const { problems, notes, fingerprints, seals, unproven, fingerprintProven, isAnonymous } = verification
  const rounds = fingerprints.map((each) => {
    const sealed = seals.find(({ round }) => round === each.round)
    return sealed ? message('verify.seal', sealed) : message('verify.fingerprint', each)
  })
  const proven = verification.areDetailsInDoubt ? 'verify.okButDetails' : 'verify.ok'
  const sound = message(unproven.length > 0 ? 'verify.okUnproven' : proven)
  // The note that a fingerprint is not proven leads the notes, and must lead the whole answer.
  const findings = fingerprintProven === false ? [...notes, ...rounds] : [...rounds, ...notes]
  return [
    ...findings,
    ...(isAnonymous ? [message('privacy.anonymous')] : []),
    ...(problems.length > 0 ? problems : [sound]),
  ]
}
