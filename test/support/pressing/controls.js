// Runs in the page. It finds the controls that a user can reach, and tells whether a press has changed anything.
window.controls = (() => {
  const PRESSED = 'button, summary, a[href], [role=button], [role^=menuitem], [role=tab], [type=checkbox], [type=radio]'
  /** These are worked only to bring other buttons into view. */
  const POINTED_AT = '[role=row].selectable, [role=application], svg [tabindex]'
  /** The items of a list that the data fills: findings, placeholders, links, rows and licences. */
  const ITEMS = 'button:not(.button, [aria-pressed], nav > *), a, [role=row], svg [tabindex], .licences summary'
  const FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])'
  const OPEN_TABS = ':is(.tabs, .list) > [aria-pressed=true], nav > [aria-current]'
  /** What a press does to the button itself, or to the menu that it is in, is no answer. */
  const BY_ANY_PRESS = / (aria-busy|aria-controls|data-state|title)="[^"]*"/g

  const topLayer = () =>
    document.querySelector('[role=menu]') ?? [...document.querySelectorAll('[role=dialog]')].at(-1) ?? document.body
  const textOf = (element) => (element?.textContent ?? '').trim().replace(/\s+/g, ' ').slice(0, 60)
  const titleOf = (element) => textOf(element.querySelector('strong') ?? element)
  const nameOf = (element) => element.getAttribute('aria-label') ?? titleOf(element.labels?.[0] ?? element)
  const isUsable = (element) => element.checkVisibility() && !element.matches(':disabled, [aria-disabled=true]')

  function wayOf(element) {
    if (element.matches(PRESSED)) return 'press'
    return element.matches(FIELDS) ? 'type' : 'point'
  }

  function ancestryOf({ parentElement: parent }, depth = 3) {
    if (depth === 0 || parent === document.body) return ''
    return `${ancestryOf(parent, depth - 1)}/${parent.localName}.${parent.classList[0] ?? ''}`
  }

  /** The tabs whose contents hold this control. A tab does not hold the controls in its own bar. */
  function tabsAbove(element, openTabs) {
    const barOf = (tab) => tab.closest(tab.matches('.list > *') ? 'nav, aside' : 'header, .bar') ?? tab.parentElement
    const paneOf = (tab) => barOf(tab).parentElement
    const isBefore = (tab) => tab.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING
    const holds = (tab) => isBefore(tab) && paneOf(tab).contains(element) && !barOf(tab).contains(element)
    return openTabs.filter(holds).map(titleOf)
  }

  /** By id. Controls in like places whose names differ only in a number, such as those of rows, count as one. */
  function inReach() {
    const layer = topLayer()
    const title = textOf(document.getElementById(layer.getAttribute('aria-labelledby')))
    // A tab with a number, such as a floor, holds the same controls as the tabs beside it.
    const openTabs = [...layer.querySelectorAll(OPEN_TABS)].filter((tab) => !/\d/.test(titleOf(tab)))
    const canBeSent = layer.role === 'dialog' && layer.querySelector('[type=submit]:enabled') !== null
    const found = new Map()
    for (const element of [...layer.querySelectorAll(`${PRESSED}, ${POINTED_AT}, ${FIELDS}`)].filter(isUsable)) {
      const way = wayOf(element)
      if (way === 'type' && (element.value !== '' || element.readOnly || canBeSent)) continue
      const name = nameOf(element)
      const isItem = element.matches(ITEMS)
      const path = [title, ...(isItem ? [] : tabsAbove(element, openTabs)), name].filter(Boolean)
      const place = path.join(' › ').replace(/\d[\d.,]*/g, '#')
      const group = ancestryOf(element)
      const id = `${place} ${group}`
      const isChosen = element.matches('[aria-pressed=true], [aria-current], [type=radio]:checked')
      const facts = {
        isChosen,
        isItem,
        opensScreen: element.matches('header nav *, .onward, .overview button'),
        isInDialog: layer.role === 'dialog',
        isSetting: way === 'type' || element.matches('input, summary'),
        leadsOn: way === 'point' || element.matches(':is(.tabs, .list) > [aria-pressed], [aria-haspopup=menu]'),
      }
      if (!found.has(id) || (found.get(id).isChosen && !isChosen))
        found.set(id, { id, place, group, name, way, type: element.type, element, ...facts })
    }
    return found
  }

  function markup() {
    const parts = [...document.body.children].filter(
      (part) => !part.matches('script, :has([role=menu]), [data-radix-focus-guard]'),
    )
    const values = [...document.querySelectorAll('input, textarea, select')].map(({ value, checked }) => [
      value,
      checked,
    ])
    const html = parts.map(({ outerHTML }) => outerHTML).join('')
    return html.replace(BY_ANY_PRESS, '').replace(/ aria-expanded="\w*"/g, '') + values.join()
  }

  /** The text of the dialog on top, or else of the page, without its paths and the times of day. */
  function shownText() {
    const shown = [...document.querySelectorAll('main, [role=dialog]')].at(-1) ?? document.body
    return shown.innerText.replace(/\S*[\\/]\S*|\d+:\d+(:\d+)?/g, '')
  }

  let before

  function freePointOn(element) {
    const { left, top, width, height } = element.getClientRects()[0]
    const point = [left + width / 2, top + height / 2]
    return element.contains(document.elementFromPoint(...point)) ? point : null
  }

  /** Gets a control ready, and gives the point to click. Where a message or a bar lies over it, a key is pressed. */
  function aimAt(id) {
    const element = inReach().get(id)?.element
    if (!element) return null
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    const point = freePointOn(element)
    if (!point || wayOf(element) === 'type') element.focus()
    return { point, key: element.matches('a') ? 'Enter' : 'Space' }
  }

  // The pointer has then arrived, so what hovering and scrolling did is left out.
  for (const type of ['pointerdown', 'keydown']) {
    addEventListener(
      type,
      () => {
        before = { markup: markup(), menu: document.querySelector('[role=menu]') }
        window.activity.seen.deeds.length = 0
        window.activity.seen.addedNodes.length = 0
      },
      true,
    )
  }

  function hasChanged() {
    const { deeds, addedNodes } = window.activity.seen
    const isNew = (node) => node.isConnected && !before.menu?.contains(node)
    return !before || deeds.length > 0 || addedNodes.some(isNew) || markup() !== before.markup
  }

  /** A stop button counts too: it stays in view for a moment after a solve or a verification has given its answer. */
  function isBusy() {
    const canStop = [...topLayer().querySelectorAll('button')].some((button) => textOf(button) === 'Stoppen')
    return canStop || topLayer().querySelector('[aria-busy=true]') !== null
  }

  /** Waits until the page is at rest, and tells how it is then. */
  async function look(milliseconds) {
    const isAtRest = await window.activity.comesToRest(isBusy, milliseconds)
    const { awaited, faults } = window.activity.seen
    // As text, since Playwright takes long to pass on many small objects.
    return JSON.stringify({
      isAtRest,
      hasChanged: hasChanged(),
      awaited: awaited.splice(0),
      faults: [...faults.splice(0), ...window.textFaultsIn(topLayer())],
      hasLayer: topLayer() !== document.body,
      hasMessage: document.querySelector('[aria-live] > *') !== null,
      writes: window.activity.seen.writes,
      text: shownText(),
      language: document.documentElement.lang,
      controls: [...inReach().values()].map((control) => ({ ...control, element: undefined })),
    })
  }

  return { aimAt, look }
})()
