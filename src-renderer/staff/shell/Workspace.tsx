import { LogOut, Presentation } from 'lucide-react'
import { lazy, Suspense, useEffect, useState, type ComponentType, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Choices } from '@renderer/ui/Choices'
import { isDialogOpen } from '@renderer/ui/Dialog'
import { useDrop } from '@renderer/ui/files'
import { useWords } from '@renderer/ui/language'
import { LanguageSwitch } from '@renderer/ui/LanguageSwitch'
import { useShortcut } from '@renderer/ui/shortcut'
import icon from '@resources/icon.svg'
import { phaseOf } from '@shared/auction/phase'
import { BiddersScreen } from '../bidders/BiddersScreen'
import { EditorScreen } from '../editor/EditorScreen'
import { importDrawingFile } from '../editor/files'
import { ExplainScreen } from '../explain/ExplainScreen'
import { BackupBadge, BackupBand } from '../history/Backup'
import { HistoryScreen } from '../history/HistoryScreen'
import { importDroppedFiles } from '../import/start-import'
import { LettingScreen } from '../letting/LettingScreen'
import { openHall } from '../parts/hall'
import { ManualButton } from '../parts/manual'
import type { ManualPage } from '../parts/manual-pages'
import { OutdatedNotice } from '../parts/OutdatedNotice'
import { PasswordBand } from '../privacy/Password'
import { RoundsScreen } from '../rounds/RoundsScreen'
import { RulesScreen } from '../rules/RulesScreen'
import { restoreDraft, saveDraft, useEditable, useSetup } from '../setup/draft'
import { SpacesScreen } from '../spaces/SpacesScreen'
import { goTo, SCREENS, useNavigation, type Screen } from '../state/navigation'
import { dismissProblems } from '../state/notices'
import { attempt, catchUp, titleOf, useOpenAuction } from '../state/session'
import { Boundary } from './Boundary'

const COMPONENTS: Record<Screen, ComponentType> = {
  building: EditorScreen,
  rules: RulesScreen,
  spaces: SpacesScreen,
  rehearsal: lazy(() => import('../rehearsal/RehearsalScreen')),
  bidders: BiddersScreen,
  rounds: RoundsScreen,
  letting: LettingScreen,
  explain: ExplainScreen,
  documents: lazy(() => import('../documents/DocumentsScreen')),
  history: HistoryScreen,
}

const MANUAL_PAGE_OF: Record<Screen, ManualPage> = {
  building: 'building',
  rules: 'preparing',
  spaces: 'preparing',
  rehearsal: 'training',
  bidders: 'preparing',
  rounds: 'day',
  letting: 'letting',
  explain: 'explain',
  documents: 'preparing',
  history: 'trouble',
}

const DRAFT_SCREENS: readonly Screen[] = ['building', 'rules', 'spaces']

/** The frame round the screens of an open auction. */
export function Workspace(): ReactNode {
  const { t } = useWords()
  const open = useOpenAuction()
  const { auction, path } = open
  const { rehearsal } = auction
  const editable = useEditable()
  const setup = useSetup()
  const isShown: Partial<Record<Screen, boolean>> = {
    building: editable,
    rehearsal: editable,
    letting: phaseOf(auction) === 'finished',
    explain: !editable,
  }
  const screens = SCREENS.filter((each) => isShown[each] ?? true)
  const [firstScreen] = useState((): Screen => {
    if (editable && auction.bidders.all.length === 0) return 'building'
    return auction.lettingSteps.length > 0 ? 'letting' : 'rounds'
  })
  const wantedScreen = useNavigation((state) => state.screen) ?? firstScreen
  const screen = screens.includes(wantedScreen) ? wantedScreen : 'rounds'
  const ShownScreen = COMPONENTS[screen]
  const isDropping = useDrop((files) =>
    screen === 'building' && files[0] && !isDialogOpen()
      ? void importDrawingFile(files[0])
      : importDroppedFiles(screen, files),
  )
  useEffect(() => void restoreDraft(), [])
  // Only the screens in `DRAFT_SCREENS` show unsaved changes, so going to any other saves the draft first.
  const go = async (next: Screen): Promise<unknown> =>
    (DRAFT_SCREENS.includes(next) || (await saveDraft())) && goTo(next)
  useShortcut('F2', () => go('rounds'))
  const close = async (): Promise<unknown> =>
    (await saveDraft()) && api.closeAuction().then(dismissProblems).then(catchUp)

  return (
    <div className="workspace">
      <header>
        <img src={icon} alt="" width={24} height={24} />
        <h1 className="clipped" title={path}>
          {titleOf(open)}
        </h1>
        {auction.sample && <span className="badge">{t('app.synthetic')}</span>}
        <nav className="grow">
          <Choices
            look="tabs"
            label={t('app.screens')}
            value={screen}
            options={screens.map((each) => [each, t(`screen.${each}`)])}
            onChange={(next) => void go(next)}
          />
        </nav>
        <BackupBadge />
        <Button tone="quiet" icon={Presentation} label={t('hall.show')} onPress={openHall} />
        <ManualButton page={screen === 'rounds' && phaseOf(auction) === 'open' ? 'desk' : MANUAL_PAGE_OF[screen]} />
        <LanguageSwitch />
        <Button tone="quiet" icon={LogOut} label={t('app.close')} onPress={close} />
      </header>
      {rehearsal && (
        <div className="band">
          <strong className="grow">{t('rehearsal.mark')}</strong>
          <Button onPress={() => attempt(api.openAuction(rehearsal.of))}>{t('rehearsal.leave')}</Button>
        </div>
      )}
      <BackupBand />
      <PasswordBand />
      <OutdatedNotice setup={setup} />
      <main className="column">
        <Boundary key={screen}>
          <Suspense>
            <ShownScreen />
          </Suspense>
        </Boundary>
      </main>
      {isDropping && <div className="drop-here">{t('import.drop')}</div>}
    </div>
  )
}
