import { startWindow } from '@renderer/state/start-window'
import { revealClipped } from '@renderer/ui/clipped'
import { keepRefusedValuesInView } from '@renderer/ui/refused-value'
import { showUncaughtAsNotices } from '../state/notices'
import { connect } from '../state/session'
import { App } from './App'
import { askToOpen } from './ask-to-open'
import { saveForClosing } from './closing'

showUncaughtAsNotices()
revealClipped()
keepRefusedValuesInView()
await connect(askToOpen, saveForClosing)
await startWindow(<App />)
