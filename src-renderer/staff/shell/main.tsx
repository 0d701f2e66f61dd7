import { startWindow } from '@renderer/state/start-window'
import { reportCrashes } from '../state/notices'
import { connect } from '../state/session'
import { App } from './App'

reportCrashes()
await connect()
await startWindow(<App />)
