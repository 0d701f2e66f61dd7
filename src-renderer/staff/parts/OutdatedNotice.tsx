import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { outdatedNotices } from '@shared/auction/issues'
import type { Setup } from '@shared/building/setup'
import { useAuction } from '../state/session'

/** Warns where bidders were given a paper or a page that no longer matches the setup. */
export function OutdatedNotice({ setup }: { setup: Setup }): ReactNode {
  const { say } = useWords()
  return outdatedNotices(useAuction(), setup).map((notice) => (
    <div key={notice.key} className="band">
      <Callout tone="warning">{say(notice)}</Callout>
    </div>
  ))
}
