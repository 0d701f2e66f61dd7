import { api } from '@renderer/state/api'
import { confirm } from '@renderer/ui/ask'
import { words } from '@renderer/ui/language'
import { isUnderWay } from '@shared/auction/phase'
import { describePhase } from '@shared/auction/validation'
import { say } from '@shared/messages'
import { saveDraft } from '../setup/draft'
import { attempt, auctionFileStem, titleOf, useSession } from '../state/session'

/** Another file was double-clicked, or chosen from the menu, while an auction is open. */
export async function askToOpen(path: string): Promise<void> {
  const { t } = words()
  const { open, work } = useSession.getState()
  const agreed =
    !open ||
    ((await confirm({
      title: t('openOther.title', { name: auctionFileStem(path) }),
      text: [
        t('openOther.text', { name: titleOf(open) }),
        isUnderWay(open.auction) && say(words().language, describePhase(open.auction)),
        work && t('openOther.work'),
      ]
        .filter(Boolean)
        .join(' '),
      action: t('openOther.action'),
      danger: isUnderWay(open.auction),
    })) &&
      (await saveDraft()))
  if (agreed) await attempt(api.openAuction(path))
}
