// Runs in the page before the page's own scripts. It notes what the page does, and tells when the page has come to rest.
window.activity = (() => {
  /** Pauses up to this long, such as the one before a preview, are cut short and waited for. Longer ones never end. */
  const PAUSE_MILLISECONDS = 1500
  const realTimeout = window.setTimeout.bind(window)
  const pending = new Set()
  const seen = { deeds: [], awaited: [], writes: 0, faults: [], addedNodes: [] }

  function waitingFor(promise) {
    pending.add(promise)
    const end = () => pending.delete(promise)
    promise.then(end, end)
    return promise
  }

  /** Calls `wrapper` in place of a method, with a function that calls the method itself. */
  function wrap(owner, name, wrapper) {
    const method = owner?.[name]
    if (!method) return
    owner[name] = function (...args) {
      return wrapper.call(this, (...others) => method.apply(this, others.length > 0 ? others : args), ...args)
    }
  }

  const SLOW_METHODS = [
    [window, 'fetch'],
    [window, 'createImageBitmap'],
    [Response.prototype, 'text'],
    [Blob.prototype, 'arrayBuffer'],
    [Blob.prototype, 'text'],
    [HTMLImageElement.prototype, 'decode'],
    [WebAssembly, 'instantiateStreaming'],
    [navigator.locks, 'query'],
    [navigator.mediaDevices, 'getUserMedia'],
    [navigator.clipboard, 'writeText'],
  ]
  for (const [owner, name] of SLOW_METHODS) wrap(owner, name, (call) => waitingFor(call()))

  // These come back as answers, and are shown as any refusal is. No press on a sound program gives one.
  wrap(Response.prototype, 'text', async (call) => {
    const text = await call()
    const [, failure] = /"key":"(solver\.failed|paper\.failed|paper\.noBrowser|app\.fault)"/.exec(text) ?? []
    if (failure) seen.faults.push(`the program answered ${failure}`)
    return text
  })

  wrap(window, 'setTimeout', (call, act, milliseconds = 0, ...args) => {
    if (milliseconds > PAUSE_MILLISECONDS) return call(() => {}, 0)
    const timer = call(() => [pending.delete(timer), act(...args)], milliseconds / 25)
    pending.add(timer)
    return timer
  })
  wrap(window, 'clearTimeout', (call, timer) => pending.delete(timer) && call())
  wrap(IDBDatabase.prototype, 'transaction', (call, _, mode) => {
    if (mode === 'readwrite') seen.writes++
    const transaction = call()
    pending.add(transaction)
    for (const end of ['complete', 'abort']) transaction.addEventListener(end, () => pending.delete(transaction))
    return transaction
  })
  // A worker counts as busy from its start until its first answer.
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args)
      pending.add(this)
      for (const end of ['message', 'error']) this.addEventListener(end, () => pending.delete(this))
    }
    terminate() {
      pending.delete(this)
      super.terminate()
    }
  }

  const note = (deed) => top.activity.seen.deeds.push(deed)
  const noting = (deed) => (call) => [note(deed), call()][1]
  window.print = () => note('print')
  const announcing = (deed) => (call) => [seen.awaited.push(deed), noting(deed)(call)][1]
  wrap(window, 'open', announcing('window'))
  wrap(HTMLAnchorElement.prototype, 'click', announcing('download'))
  wrap(HTMLInputElement.prototype, 'click', announcing('chooser'))
  wrap(CanvasRenderingContext2D.prototype, 'clearRect', noting('paint'))
  addEventListener('scroll', () => note('scroll'), true)
  addEventListener('focusin', ({ target }) => target.matches('input, textarea') && note('focus'))
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
    top.activity.seen.faults.push(`the content security policy blocked ${blockedURI} (${effectiveDirective})`),
  )
  new MutationObserver((changes) =>
    seen.addedNodes.push(...changes.flatMap(({ addedNodes }) => [...addedNodes])),
  ).observe(document, { childList: true, subtree: true })

  // The page is laid out as ever, but it is not painted, since nobody looks.
  const unpainted = new CSSStyleSheet()
  unpainted.replaceSync('body { opacity: 0 }')
  for (const name of ['fill', 'stroke', 'fillText', 'strokeText']) CanvasRenderingContext2D.prototype[name] = () => {}
  if (window === top) document.adoptedStyleSheets = [unpainted]

  const nextFrame = () => new Promise((done) => requestAnimationFrame(() => realTimeout(done)))

  /** False where the page is still at work after that many milliseconds. */
  async function comesToRest(isBusy, milliseconds) {
    const deadline = performance.now() + milliseconds
    for (let quietFrames = 0; quietFrames < 2;) {
      if (performance.now() > deadline) return false
      const changes = seen.addedNodes.length
      // A camera is looked at for as long as it is on.
      const wasBusy = !document.querySelector('video') && (pending.size > 0 || isBusy())
      await (wasBusy ? new Promise((done) => realTimeout(done, 10)) : nextFrame())
      quietFrames = wasBusy || seen.addedNodes.length > changes ? 0 : quietFrames + 1
    }
    return true
  }

  return { seen, comesToRest }
})()
