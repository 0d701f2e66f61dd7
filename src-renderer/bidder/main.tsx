import './polyfills'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { assertDefined } from '@shared/basics/assert'
import { Dialogs } from '../ui/Dialog'
import { useLanguage, words } from '../ui/language'
import { showUncaughtInBand } from '../ui/uncaught'
import { BidderApp } from './BidderApp'
import { DeskCopy } from './DeskCopy'
import { useList } from './list'
import { beginAt, usePageNavigation } from './navigation'
import { page } from './page'
import { loadCodeOrList } from './SlipCode'
import { createPersistedStore } from './storage'
import '../ui/base.css'
import './page.css'
import './listing.css'

showUncaughtInBand()
const storedLanguage = createPersistedStore('language', useLanguage.getState())
useLanguage.subscribe((state) => storedLanguage.setState(state))
useLanguage.setState({ ...storedLanguage.getState() })
document.title = page.setup.name || words().t('document.page')

/** A link from a slip, or to a saved list, has its data after the `#`, which a browser never sends to a website. */
function followLink(): void {
  const code = location.hash.slice(1)
  if (code === '' || page.desk) return
  history.replaceState({ step: usePageNavigation.getState().step }, '', location.href.replace(/#.*/, ''))
  void loadCodeOrList(code)
}
beginAt(useList.getState().lines.length > 0 ? 'bids' : 'start')
followLink()
window.addEventListener('hashchange', followLink)

createRoot(assertDefined(document.getElementById('root'))).render(
  <StrictMode>
    {page.desk ? <DeskCopy data={page.desk} /> : <BidderApp />}
    <Dialogs />
  </StrictMode>,
)
