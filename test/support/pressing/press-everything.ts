import { hash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { watchedPage } from './watched-page'

/** An answer can come from work that the page does not show, so a press is given this long before it counts as idle. */
const PATIENCE_MILLISECONDS = 2000
/** After this many presses that store something, the walk starts anew, or it would end up far from its state. */
const MOST_EDITS = 4
/** The items of one list share their code, so a walk presses this many of them. */
const MOST_ITEMS = 5
const ESCAPE = 'Escape'
const PRESSES_ALL = Boolean(process.env.SOLIDS_PRESS_ALL)

/**
 * What earlier walks have seen. To press all of it again in each phase takes as long as the other tests together, so a
 * later walk opens every tab and menu, presses what is new there, and presses again what is on its first screen and in
 * the menus and dialogs of that screen, unless these read the same to the letter. `SOLIDS_PRESS_ALL` spares nothing.
 */
const sightings = new Set()

/**
 * Presses every control that can be reached from one state of a page. It gives the faults that it met, what it pressed,
 * and what it missed: controls that it saw only after edits of its own, and did not find again.
 *
 * - `restart(page, { mustLoad })` brings the page to that state, as often as is needed.
 * - `hasLeft()` tells that a press has led to a state that is another walk's, such as the next phase.
 * - `textFor(field)` is what to type in an empty field, if anything; a line break at its end is Enter.
 */
export async function pressEverything(browser, { restart, hasLeft = async () => false, textFor, ...options }) {
  const faults = new Map()
  let lastPlace = 'At the start'
  const report = (fault) => faults.has(fault) || faults.set(fault, `${lastPlace}: ${fault}`)
  const { page, look, close } = await watchedPage(browser, { report, ...options })

  /** By id, in the order in which they were first seen, each with the `route` at that moment. */
  const controls = new Map()
  const worked = new Set()
  /** For each control, those that came into view when it was worked. */
  const revealedBy = new Map()
  const pressed = []
  const missed = []
  /** On a busy machine a dialog may open late and take a click, so a control that fails is tried again from the start. */
  const failedOnce = new Set()
  let view
  let language
  /** Since the start: all steps, those of them that lead to the present view, and how many stored something. */
  let route

  const inView = (id) => view.controls.find((control) => control.id === id)
  /** Choosing what is chosen already does nothing, so such a control has to wait until another is chosen. */
  const isReady = (id) => inView(id)?.isChosen === false
  const isDue = ({ id }) => !worked.has(id)

  function isWanted(control) {
    if (control.way === 'type') return textFor(control) !== undefined
    const itemsOfItsList = [...controls.values()].filter(({ isItem, group }) => isItem && group === control.group)
    return !control.isItem || PRESSES_ALL || itemsOfItsList.length < MOST_ITEMS
  }

  function noteControls() {
    const screen = hash('sha1', view.text + view.controls.map(({ id }) => id).join())
    // The last that is noted is the next to be worked: the buttons from the top down, and then the fields.
    const inOrder = view.controls.toSorted((a, b) => Number(a.way === 'type') - Number(b.way === 'type')).reverse()
    for (const control of inOrder) {
      if (controls.has(control.id) || control.isChosen || !isWanted(control)) continue
      controls.set(control.id, { ...control, route })
      const isOnFirstScreen = !route.trail.some((id) => controls.get(id)?.opensScreen)
      const sighting = isOnFirstScreen ? `${control.id} ${screen}` : control.id
      const isNeeded = PRESSES_ALL || control.leadsOn || control.way === 'type' || control.type === 'submit'
      if (!isNeeded && sightings.has(sighting)) worked.add(control.id)
      sightings.add(sighting)
    }
  }

  async function startAnew() {
    await restart(page, { mustLoad: !view || view.hasLayer || view.hasMessage || view.language !== language })
    await page.locator('button').first().waitFor()
    route = { steps: [], trail: [], edits: 0 }
    view = await look()
    language ??= view.language
    noteControls()
  }

  async function operate(control) {
    const aim = await page.evaluate((id) => window.controls.aimAt(id), control.id)
    if (!aim) return false
    if (control.way === 'type') {
      const text = textFor(control) ?? ''
      await page.locator(':focus').fill(text.trimEnd())
      await page.keyboard.press(text.endsWith('\n') ? 'Enter' : 'Tab')
    } else {
      await (aim.point ? page.mouse.click(...aim.point) : page.keyboard.press(aim.key))
    }
    return true
  }

  async function waitForAnswer() {
    for (let waited = 0; !view.hasChanged && waited < PATIENCE_MILLISECONDS; waited += 200) {
      await sleep(200)
      view = await look()
    }
  }

  async function work(control) {
    const { id } = control
    const viewBefore = view
    lastPlace = control.place
    const wasThere = await operate(control)
    view = await look()
    if (!wasThere) return
    if (isDue(control) && control.way === 'press') {
      await waitForAnswer()
      if (!view.hasChanged && !failedOnce.has(id)) return startAnew()
      if (!view.hasChanged) report(`"${control.place}" does nothing`)
      pressed.push(control.place)
    }
    worked.add(id)
    if (view.language !== language || (await hasLeft())) {
      revealedBy.delete(id)
      return startAnew()
    }
    // What is typed or ticked in a form counts for the rest of that form.
    const { trail } = control.isSetting ? route : (controls.get(id)?.route ?? route)
    const edits = route.edits + Number(view.writes > viewBefore.writes)
    route = { steps: [...route.steps, id], trail: [...trail, id], edits }
    const revealed = view.controls.filter((each) => !viewBefore.controls.some((before) => before.id === each.id))
    revealedBy.set(id, new Set([...(revealedBy.get(id) ?? []), ...revealed.map((each) => each.id)]))
    noteControls()
  }

  async function leaveLayer() {
    await page.keyboard.press('Escape')
    route = { ...route, steps: [...route.steps, ESCAPE] }
    view = await look()
  }

  /** The shortest known series of steps from what is in view to a control. */
  function shortcutTo(target) {
    const stepsTo = new Map(view.controls.filter(({ id }) => isReady(id)).map(({ id }) => [id, []]))
    for (const [id, steps] of stepsTo) {
      if (id === target) return steps
      for (const next of revealedBy.get(id) ?? []) if (!stepsTo.has(next)) stepsTo.set(next, [...steps, id])
    }
    return []
  }

  /** Takes those of the steps that can be taken, until the target is ready. */
  async function follow(steps, target) {
    for (const step of steps) {
      if (isReady(target)) return
      if (step === ESCAPE) await leaveLayer()
      else if (isReady(step)) await work(inView(step))
    }
  }

  /** Tries the cheap ways first. An earlier press may have taken away what a control needs, and then it starts anew. */
  async function reach({ id, way, group, route: { trail, steps, edits } }) {
    if (route.edits >= edits + MOST_EDITS) await startAnew()
    for (let layers = 3; layers > 0 && view.hasLayer && !inView(id) && !trail.some(inView); layers--) await leaveLayer()
    if (!inView(id)) await follow(trail.slice(Math.max(0, trail.findLastIndex(inView))), id)
    if (!inView(id)) await follow(shortcutTo(id), id)
    const otherChoice = view.controls.find((each) => each.group === group && isReady(each.id))
    if (inView(id)?.isChosen && otherChoice) await work(otherChoice)
    for (const stepsFromStart of edits === 0 ? [trail, steps] : [steps]) {
      if (isReady(id) || way !== 'press') break
      await startAnew()
      await follow(stepsFromStart, id)
    }
  }

  function giveUp({ id, way, place, route: { edits } }) {
    worked.add(id)
    if (way !== 'press') return
    if (edits === 0) report(`"${place}" could not be reached again`)
    else missed.push(place)
  }

  /** Depth first. A form is sent last, since that may change what its other buttons need. */
  function nextControl() {
    const due = [...controls.values()].filter(isDue)
    const restOfForm = due.filter(({ id, type }) => type !== 'submit' && inView(id)?.isInDialog)
    return (due.at(-1)?.type === 'submit' && restOfForm.at(-1)) || due.at(-1)
  }

  try {
    await startAnew()
    for (let next = nextControl(); next; next = nextControl()) {
      await reach(next)
      if (isDue(next) && isReady(next.id)) await work(inView(next.id))
      if (isDue(next) && next.way === 'press' && !failedOnce.has(next.id)) failedOnce.add(next.id)
      else if (isDue(next)) giveUp(next)
    }
  } finally {
    await close()
  }
  return { faults: [...faults.values()], pressed, missed }
}
