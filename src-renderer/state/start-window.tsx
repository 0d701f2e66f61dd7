import '@fontsource-variable/inter/wght.css'
import '../ui/base.css'
import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { sure } from '@shared/messages/result'
import { loadPreferences, usePreferences } from './preferences'

export async function startWindow(content: ReactNode): Promise<void> {
  usePreferences.subscribe(({ language }) => (document.documentElement.lang = language))
  // The canvas does not repaint by itself when a font arrives.
  await Promise.all([loadPreferences(), document.fonts.load('13px "Inter Variable"')])
  createRoot(sure(document.getElementById('root'))).render(<StrictMode>{content}</StrictMode>)
}
