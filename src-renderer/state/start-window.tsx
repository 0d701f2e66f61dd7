import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { assertDefined } from '@shared/basics/assert'
import { onBlocked, onUncaught } from '../ui/uncaught'
import { logFault } from './api'
import { loadPreferences } from './preferences'
import '@fontsource-variable/inter/wght.css'
import '../ui/base.css'

export async function startWindow(content: ReactNode): Promise<void> {
  onUncaught(logFault)
  onBlocked(logFault)
  // The canvas does not repaint by itself when a font arrives.
  await Promise.all([loadPreferences(), document.fonts.load('13px "Inter Variable"')])
  createRoot(assertDefined(document.getElementById('root'))).render(<StrictMode>{content}</StrictMode>)
}
