import '@fontsource-variable/inter/wght.css'
import './ui/base.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { sure } from '../src-shared/result'
import { App } from './shell/App'
import { reportCrashes } from './state/notices'
import { loadPreferences } from './state/preferences'
import { connect } from './state/session'

reportCrashes()
// The canvas does not repaint by itself when a font arrives.
await Promise.all([loadPreferences(), document.fonts.load('13px "Inter Variable"'), connect()])
createRoot(sure(document.getElementById('root'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
