import { hash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { watchedPage } from './watched-page'

/** An answer can come from work that the page does not show, so a press is given this long before it counts as idle. */
const PATIENCE_MILLISECONDS = 3000
const ESCAPE = 'Escape'
/**
 * Each control that a walk has seen, with the screen that it was on. Where a later walk finds that screen the same, to
 * the letter and in what is enabled, it presses only the tabs and menus there, and sends the forms.
 */
const sightings = new Set()

/**
 * Presses every control that can be reached from one state of a page, and gives the faults that it met.
 *
 * - `restart(page)` brings the page to that state, as often as is needed.
 * - `hasLeft()` tells that a press has led to a state that is another walk's, such as the next phase.
 * - `textFor(field)` is what to type in an empty field, if anything; a line break at its end is Enter.
 */
export async function pressEverything(browser, { restart, hasLeft = async () => false, textFor, ...options }) {
  const faults = new Map()
  let lastPlace = 'at the start'
  const report = (fault) => {
    if (process.env.TRACE && !faults.has(fault)) process.stdout.write('FAULT ' + fault + '\n')
    return faults.has(fault) || faults.set(fault, `${lastPlace}: ${fault}`)
  }
  const { page, look, close } = await watchedPage(browser, { report, ...options })

  /** By id, in the order in which they were first seen, each with a short and a full series of steps that led there. */
  const controls = new Map()
  const worked = new Set()
  /** For each control, those that came into view when it was worked. */
  const revealedBy = new Map()
  const pressed = []
  let view
  let language
  /** The steps since the start, and those of them that led to the present view. */
  let history = []
  let trail = []
  const stats = { works: 0, restarts: 0, replays: 0 }

  const inView = (id) => view.controls.find((control) => control.id === id)
  const isWanted = (control) => control.way !== 'type' || textFor(control) !== undefined
  const isDue = ({ id }) => !worked.has(id)

  function noteControls() {
    const screen = hash('sha1', view.text + view.controls.map(({ id }) => id).join())
    // The last that is noted is the next to be worked: the buttons from the top down, and then the fields.
    const inOrder = view.controls.toSorted((a, b) => Number(a.way === 'type') - Number(b.way === 'type'))
    for (const control of inOrder.reverse().filter(isWanted)) {
      // Choosing what is chosen already does nothing, so such a control waits until another has been chosen.
      if (controls.has(control.id) || control.isChosen) continue
      controls.set(control.id, { ...control, trail, history })
      const sighting = `${control.id} ${screen}`
      const isNeeded = control.leadsOn || control.way === 'type' || control.type === 'submit'
      if (sightings.has(sighting) && !isNeeded && !process.env.SOLIDS_PRESS_ALL) worked.add(control.id)
      sightings.add(sighting)
    }
  }

  async function startAnew() {
    stats.restarts++
    if (process.env.TRACE) process.stdout.write('RESTART\n')
    await restart(page, { mustLoad: !view || view.hasLayer || view.language !== language })
    await page.locator('button').first().waitFor()
    history = []
    trail = []
    view = await look()
    language ??= view.language
    noteControls()
  }

  async function operate(control) {
    const aim = await page.evaluate((id) => window.controls.aimAt(id), control.id)
    if (!aim) return false
    if (control.way === 'type') {
      const text = textFor(control)
      await page.locator(':focus').fill(text.trimEnd())
      await page.keyboard.press(text.endsWith('\n') ? 'Enter' : 'Tab')
    } else {
      await (aim.point ? page.mouse.click(...aim.point) : page.keyboard.press('Enter'))
    }
    return true
  }

  async function expectAnswerTo({ place }) {
    for (let waited = 0; !view.hasChanged && waited < PATIENCE_MILLISECONDS; waited += 200) {
      await sleep(200)
      view = await look()
    }
    if (!view.hasChanged) report(`"${place}" does nothing`)
    pressed.push(place)
  }

  async function work(control) {
    stats.works++
    const t0 = performance.now()
    const { id } = control
    const idsBefore = new Set(view.controls.map((each) => each.id))
    lastPlace = control.place
    const wasThere = await operate(control)
    view = await look()
    if (!wasThere) return
    if (process.env.TRACE)
      process.stdout.write(
        `${Math.round(performance.now() - t0)} ${worked.has(control.id) ? 'again' : control.way} ${control.place}\n`,
      )
    if (isDue(control) && !control.isChosen) {
      if (control.way === 'press') await expectAnswerTo(control)
      worked.add(id)
    }
    if (view.language !== language || (await hasLeft())) {
      revealedBy.delete(id)
      return startAnew()
    }
    // What is typed or ticked in a form counts for the rest of that form.
    trail = [...(control.isSetting ? trail : (controls.get(id)?.trail ?? [])), id]
    history = [...history, id]
    const revealed = view.controls.map((each) => each.id).filter((each) => !idsBefore.has(each))
    revealedBy.set(id, new Set([...(revealedBy.get(id) ?? []), ...revealed]))
    noteControls()
  }

  async function leaveLayer() {
    await page.keyboard.press('Escape')
    history = [...history, ESCAPE]
    view = await look()
  }

  /** The shortest known series of steps from what is in view to a control. */
  function shortcutTo(target) {
    const routes = new Map(view.controls.filter(({ isChosen }) => !isChosen).map(({ id }) => [id, []]))
    for (const [id, route] of routes) {
      if (id === target) return route
      for (const next of revealedBy.get(id) ?? []) if (!routes.has(next)) routes.set(next, [...route, id])
    }
    return []
  }

  /** Takes those of the steps that can be taken, until the target is in view. */
  async function follow(steps, target) {
    for (const step of steps) {
      if (inView(target)) return
      if (step === ESCAPE) await leaveLayer()
      else if (inView(step)?.isChosen === false) await work(inView(step))
    }
  }

  /** Tries the cheap ways first. An earlier press may have taken away what a control needs, and then it starts anew. */
  async function reach({ id, way, trail, history }) {
    const fromLastInView = () => trail.slice(Math.max(0, trail.findLastIndex(inView)))
    for (let layers = 3; layers > 0 && view.hasLayer && !inView(id) && !trail.some(inView); layers--) await leaveLayer()
    await follow(fromLastInView(), id)
    await follow(shortcutTo(id), id)
    for (const steps of [trail, history]) {
      if (inView(id) || way !== 'press') break
      if (steps === history) stats.replays++
      await startAnew()
      await follow(steps, id)
    }
    const other = view.controls.find(({ group, isChosen }) => group === inView(id)?.group && !isChosen)
    if (inView(id)?.isChosen && other) await work(other)
    return inView(id)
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
      const control = await reach(next)
      if (control) await work(control)
      if (next.way === 'press' && isDue(next)) report(`"${next.place}" could not be reached again`)
      worked.add(next.id)
    }
  } finally {
    await close()
  }
  return { faults: [...faults.values()], pressed, stats }
}
