import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { outdatedIssues } from '@shared/auction/standing'
import type { Setup } from '@shared/building/setup'
import { useAuction } from '../state/session'

/** Says so where bidders were given paper or a page that this setup outdates. */
export function OutdatedNotice({ setup }: { setup: Setup }): ReactNode {
  const { say } = useWords()
  const outdated = outdatedIssues(useAuction(), setup)
  return (
    outdated && (
      <div className="band">
        <Callout tone="warning">{say(outdated)}</Callout>
      </div>
    )
  )
}
