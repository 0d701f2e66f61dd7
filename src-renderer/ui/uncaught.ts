import { words } from './language'

/** Calls `listener` with each error that nothing caught, in this window or in one of its workers. */
export function onUncaught(listener: (error: unknown) => void): void {
  window.addEventListener('unhandledrejection', ({ reason }) => listener(reason))
  window.addEventListener('error', ({ error, message, lineno }) => {
    // A worker's error comes as text alone. An event without a line is the browser's remark, such as on a resize.
    if (error || lineno > 0) listener(error ?? new Error(message))
  })
}

/** Calls `listener` when the content security policy blocks something. A library that is blocked may wait for ever. */
export function onBlocked(listener: (error: Error) => void): void {
  window.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) => {
    const isByExtension = sourceFile.includes('-extension')
    if (!isByExtension) listener(new Error(`${effectiveDirective} blocked ${blockedURI}`))
  })
}

/** Shows uncaught errors in a band above the page. It is built without React, which such an error may have stopped. */
export function showUncaughtInBand(): void {
  const band = Object.assign(document.createElement('div'), { className: 'callout problem fault-band' })
  band.setAttribute('role', 'alert')
  onUncaught((error) => {
    const { t } = words()
    const text = Object.assign(document.createElement('p'), { textContent: t('page.fault', { cause: String(error) }) })
    const reload = Object.assign(document.createElement('button'), {
      className: 'button',
      textContent: t('page.reload'),
      onclick: () => location.reload(),
    })
    band.replaceChildren(text, reload)
    document.body.prepend(band)
  })
}
