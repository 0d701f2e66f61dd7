import { startWindow } from './shell/start-window'
import { App } from './shell/App'
import { reportCrashes } from './state/notices'
import { connect } from './state/session'

reportCrashes()
await connect()
await startWindow(<App />)
