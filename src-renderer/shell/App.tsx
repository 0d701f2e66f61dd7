import { useEffect, type ReactNode } from 'react'
import { StartScreen } from '../start/StartScreen'
import { useWords } from '../state/preferences'
import { useSession } from '../state/session'
import { Dialogs } from '../ui/Dialog'
import { Boundary } from './Boundary'
import { Notices } from './Notices'
import { Workspace } from './Workspace'
import './shell.css'

export function App(): ReactNode {
  const { language } = useWords()
  const path = useSession(({ open }) => open?.path)
  useEffect(() => {
    document.documentElement.lang = language
  }, [language])
  return (
    <Boundary>
      {path ? <Workspace key={path} /> : <StartScreen />}
      <Dialogs />
      <Notices />
    </Boundary>
  )
}
