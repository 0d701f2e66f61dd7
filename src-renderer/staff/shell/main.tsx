import { startWindow } from '@renderer/state/start-window'
import { reportCrashes } from '../state/notices'
import { connect } from '../state/session'
import { App } from './App'
import { askToOpen } from './ask-to-open'

reportCrashes()
await connect(askToOpen)
await startWindow(<App />)
