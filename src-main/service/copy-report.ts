import { describeUnreachable, type CopyReport, type UnreachableCopy } from '@shared/api/copy-report'
import { unique } from '@shared/basics/lists'
import type { BackedUpFile } from '../record/copies/backup'
import { isToSettle, type JudgedCopy } from '../record/copies/folder'

export function reportOf(copies: string[], unreachableCopies: UnreachableCopy[]): CopyReport {
  return { copies, unreachableCopies, beyond: unreachableCopies.map(describeUnreachable) }
}

/** Why a copy keeps its details; null where it follows the record. What is still to do has failed once it `wasTried`. */
function whyUnreachable(copy: JudgedCopy, wasTried: boolean): UnreachableCopy | null {
  const { path, decision } = copy
  if (decision.action === 'report')
    return { kind: decision.reason === 'hand-made' ? 'other-copy' : 'not-rewritten', file: path }
  return wasTried && isToSettle(copy) ? { kind: 'not-rewritten', file: path } : null
}

/** Which copies follow the record, and which do not. With `rewrites`, every copy within reach is made to follow first. */
export async function copyReportOf(file: BackedUpFile, rewrites = false): Promise<CopyReport> {
  const folders = await file.survey(rewrites)
  const copies = folders.flatMap((each) => each.copies ?? []).filter(({ decision }) => decision.action !== 'ignore')
  const following = copies.filter((copy) => copy.origin === 'program' && !whyUnreachable(copy, rewrites))
  const deskCount = file.auction().deskCopies.length
  return reportOf(unique(following.map(({ path }) => path)), [
    ...copies.flatMap((copy) => whyUnreachable(copy, rewrites) ?? []),
    ...folders.flatMap(({ folder, copies: found }) => (found ? [] : { kind: 'folder-away' as const, folder })),
    ...(deskCount > 0 ? [{ kind: 'desk-copies' as const, count: deskCount }] : []),
    { kind: 'saved-files' },
  ])
}
