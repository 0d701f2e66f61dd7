import { HardDriveDownload, LogOut } from 'lucide-react'
import { useEffect, useState, type ComponentType, type ReactNode } from 'react'
import icon from '../../resources/icon.svg'
import { BiddersScreen } from '../bidders/BiddersScreen'
import { chooseBackupFolder, HistoryScreen } from '../history/HistoryScreen'
import { takeDropped } from '../import/start-import'
import { RoundsScreen } from '../rounds/RoundsScreen'
import { api } from '../state/api'
import { goTo, SCREENS, useNavigation, type Screen } from '../state/navigation'
import { useWords } from '../state/preferences'
import { catchUp, titleOf, useLocked, useOpen } from '../state/session'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { Choices } from '../ui/Choices'
import { useDrop } from '../ui/files'
import { Boundary } from './Boundary'
import { LanguageSwitch } from './LanguageSwitch'

const COMPONENTS: Record<Screen, ComponentType> = {
  bidders: BiddersScreen,
  rounds: RoundsScreen,
  history: HistoryScreen,
}

/** The frame round the screens of an open auction. */
export function Workspace(): ReactNode {
  const { t, say } = useWords()
  const open = useOpen()
  const locked = useLocked()
  const { auction, path, viewOnly } = open
  const [first] = useState<Screen>(auction.bidders.all.length === 0 ? 'bidders' : 'rounds')
  const screen = useNavigation((state) => state.screen) ?? first
  const Shown = COMPONENTS[screen]
  const dropping = useDrop((files) => takeDropped(screen, files))
  useEffect(() => () => useNavigation.setState(useNavigation.getInitialState()), [])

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
            options={SCREENS.map((each) => [each, t(`screen.${each}`)])}
            onChange={goTo}
          />
        </nav>
        {auction.backupFolder === null && !auction.sample && auction.rounds.length > 0 && (
          <Button tone="quiet" icon={HardDriveDownload} disabled={locked} onPress={chooseBackupFolder}>
            {t('backup.choose')}
          </Button>
        )}
        <LanguageSwitch />
        <Button tone="quiet" icon={LogOut} label={t('app.close')} onPress={() => api.closeAuction().then(catchUp)} />
      </header>
      {viewOnly && <Callout tone="warning">{say(viewOnly)}</Callout>}
      <main className="column">
        <Boundary key={screen}>
          <Shown />
        </Boundary>
      </main>
      {dropping && <div className="drop-here">{t('import.drop')}</div>}
    </div>
  )
}
