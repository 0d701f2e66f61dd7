import type { ReactNode } from 'react'
import { Dialogs } from '@renderer/ui/Dialog'
import { StartScreen } from '../start/StartScreen'
import { useSession } from '../state/session'
import { Boundary } from './Boundary'
import { Notices } from './Notices'
import { Workspace } from './Workspace'
import './shell.css'

export function App(): ReactNode {
  const path = useSession(({ open }) => open?.path)
  return (
    <>
      <Boundary>{path ? <Workspace key={path} /> : <StartScreen />}</Boundary>
      <Boundary>
        <Dialogs />
        <Notices />
      </Boundary>
    </>
  )
}
