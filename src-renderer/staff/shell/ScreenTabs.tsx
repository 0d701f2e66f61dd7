import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Choices } from '@renderer/ui/Choices'
import { useWords } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import { stageOf } from '@shared/auction/phase'
import { firstDocumentOf } from '../documents/DocumentList'
import { takeStep } from '../overview/step'
import { useSteps } from '../overview/use-steps'
import { useNavigation, type Screen } from '../state/navigation'
import { useAuction } from '../state/session'
import { leaveFor, SCREENS_BY_STAGE } from './screens'

/** The screens of the present stage as tabs, and the others in a menu. */
export function ScreenTabs({ screen }: { screen: Screen }): ReactNode {
  const { t } = useWords()
  const { tabs, others } = SCREENS_BY_STAGE[stageOf(useAuction())]
  const isInMenu = others.includes(screen)
  return (
    <nav>
      <Choices
        look="tabs"
        label={t('app.screens')}
        value={screen}
        options={tabs.map((each) => [each, t(`screen.${each}`)])}
        onChange={(next) => void leaveFor(next)}
      />
      <span className={isInMenu ? 'other-screens shown' : 'other-screens'}>
        <Menu
          text={isInMenu ? t(`screen.${screen}`) : t('app.otherScreens')}
          items={others.map((each) => ({ text: t(`screen.${each}`), run: () => leaveFor(each) }))}
        />
      </span>
    </nav>
  )
}

/** While preparing, leads on from a step that is done, so that nobody need go back to the overview. */
export function OnwardButton({ screen }: { screen: Screen }): ReactNode {
  const { t } = useWords()
  const auction = useAuction()
  const { document, editsStationery } = useNavigation()
  const here = screen === 'documents' ? (document ?? firstDocumentOf(auction)) : screen
  const showsStationery = screen === 'documents' && editsStationery
  const { next } = useSteps(showsStationery ? undefined : here)
  const hasOwnWayOn = screen === 'overview' || screen === 'rounds' || showsStationery
  if (!next || next.at === here || hasOwnWayOn) return null
  return (
    <Button className="button onward" onPress={() => takeStep(next)}>
      <span className="clipped">{t('overview.next', { step: next.title })}</span>
      <ArrowRight size={16} aria-hidden />
    </Button>
  )
}
