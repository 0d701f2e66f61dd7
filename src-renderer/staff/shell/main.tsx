import { startWindow } from '@renderer/state/start-window'
import { App } from './App'
import { reportCrashes } from '../state/notices'
import { connect } from '../state/session'

reportCrashes()
await connect()
await startWindow(<App />)
