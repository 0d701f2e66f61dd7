import { LogOut, Presentation } from 'lucide-react'
import { lazy, Suspense, useEffect, type ComponentType, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { isDialogOpen } from '@renderer/ui/Dialog'
import { useDrop } from '@renderer/ui/files'
import { useWords } from '@renderer/ui/language'
import { LanguageSwitch } from '@renderer/ui/LanguageSwitch'
import { holdsRefusedValue } from '@renderer/ui/refused-value'
import { useShortcut } from '@renderer/ui/shortcut'
import icon from '@resources/icon.svg'
import { phaseOf, stageOf } from '@shared/auction/phase'
import { BiddersScreen } from '../bidders/BiddersScreen'
import { EditorScreen } from '../editor/EditorScreen'
import { importDrawingFile, isArchitectsFile } from '../editor/files'
import { ExplainScreen } from '../explain/ExplainScreen'
import { BackupBadge, BackupBand } from '../history/Backup'
import { HistoryScreen } from '../history/HistoryScreen'
import { importDroppedFiles } from '../import/start-import'
import { LettingScreen } from '../letting/LettingScreen'
import { OverviewScreen } from '../overview/OverviewScreen'
import { restoreSeenSteps } from '../overview/seen-steps'
import { openHall } from '../parts/hall'
import { ManualButton } from '../parts/manual'
import type { ManualPage } from '../parts/manual-pages'
import { OutdatedNotice } from '../parts/OutdatedNotice'
import { PasswordBand } from '../privacy/Password'
import { RoundsScreen } from '../rounds/RoundsScreen'
import { RulesScreen } from '../rules/RulesScreen'
import { restoreDraft, saveDraft, useEditable, useSetup } from '../setup/draft'
import { useReadyChecks } from '../setup/readiness'
import { SpacesScreen } from '../spaces/SpacesScreen'
import { goTo, useNavigation, type Screen } from '../state/navigation'
import { dismissProblems } from '../state/notices'
import { attempt, catchUp, titleOf, useOpenAuction } from '../state/session'
import { Boundary } from './Boundary'
import { leaveFor, SCREENS_BY_STAGE } from './screens'
import { OnwardButton, ScreenTabs } from './ScreenTabs'

const COMPONENTS: Record<Screen, ComponentType> = {
  overview: OverviewScreen,
  building: EditorScreen,
  rules: RulesScreen,
  spaces: SpacesScreen,
  simulation: lazy(() => import('../simulation/SimulationScreen')),
  rehearsal: lazy(() => import('../rehearsal/RehearsalScreen')),
  bidders: BiddersScreen,
  rounds: RoundsScreen,
  letting: LettingScreen,
  explain: ExplainScreen,
  documents: lazy(() => import('../documents/DocumentsScreen')),
  history: HistoryScreen,
}

const MANUAL_PAGE_OF: Record<Screen, ManualPage> = {
  overview: 'overview',
  building: 'building',
  rules: 'preparing',
  spaces: 'preparing',
  simulation: 'allotment',
  rehearsal: 'training',
  bidders: 'preparing',
  rounds: 'day',
  letting: 'letting',
  explain: 'explain',
  documents: 'preparing',
  history: 'trouble',
}

/** The frame round the screens of an open auction. */
export function Workspace(): ReactNode {
  const { t } = useWords()
  const open = useOpenAuction()
  const { auction, path } = open
  const { rehearsal } = auction
  const editable = useEditable()
  const setup = useSetup()
  const stage = stageOf(auction)
  const { tabs, others } = SCREENS_BY_STAGE[stage]
  // Whoever starts a mock auction has come for its rounds.
  const wantedScreen = useNavigation((state) => state.screen) ?? (rehearsal ? 'rounds' : 'overview')
  const screen = [...tabs, ...others].includes(wantedScreen) ? wantedScreen : 'rounds'
  const ShownScreen = COMPONENTS[screen]
  const isDropping = useDrop((files) => {
    const [file] = files
    const isForDrawing = file && (screen === 'building' || (screen === 'overview' && isArchitectsFile(file)))
    if (holdsRefusedValue()) return
    if (!isForDrawing || !editable || isDialogOpen()) return importDroppedFiles(screen, files)
    goTo('building')
    void importDrawingFile(file)
  })
  useEffect(() => void restoreDraft(), [])
  useEffect(() => void restoreSeenSteps(), [])
  useReadyChecks(screen !== 'rounds')
  useShortcut('F2', () => leaveFor('rounds'))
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
        <ScreenTabs screen={screen} />
        <span className="grow" />
        {stage === 'preparing' && editable && <OnwardButton screen={screen} />}
        <BackupBadge />
        {(stage !== 'preparing' || screen === 'rounds') && (
          <Button tone="quiet" icon={Presentation} label={t('hall.show')} onPress={openHall} />
        )}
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
