import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { launchHeadless } from '@main/hosts/browser/chromium'
import { assertDefined } from '@shared/basics/assert'
import { seriousFaultsOn } from './axe'
import { callerOf } from './calls'
import { scratch } from './files'
import { hostInOwnProcess } from './hosts'
import { readPdf } from './pdf'
import { refuseInQuickRun } from './quick'

export async function launch(flags = []) {
  refuseInQuickRun('a browser')
  return assertDefined(await launchHeadless({ args: ['--disable-gpu', ...flags] }), 'a Chromium')
}

/** A page in a real browser, and the ways in which a user works it. */
export async function openWindow(browser, address, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, locale: 'en-GB', ...options })
  context.setDefaultTimeout(20_000)
  const errors = []
  const requests = []
  context.on('weberror', (error) => errors.push(String(error.error())))
  context.on(
    'console',
    (line) => line.type() === 'error' && !line.text().includes('net::ERR') && errors.push(line.text()),
  )
  context.on('request', (request) => requests.push(request.url()))
  const page = await context.newPage()
  await page.goto(address)

  const top = async () => ((await page.getByRole('dialog').count()) > 0 ? page.getByRole('dialog').last() : page)
  const app = {
    page,
    errors,
    requests,
    origin: new URL(address).origin,
    button: (name) => page.getByRole('button', { name, exact: typeof name === 'string' }).last(),
    /** A busy button takes no press, and may be about to open a dialog with a button of the same name. */
    press: (name) => app.button(name).and(page.locator(':not([aria-busy=true])')).click(),
    /** Not one behind a dialog: Playwright would type there, and the dialog would take the keys. */
    field: (label) =>
      page
        .getByLabel(label, { exact: typeof label === 'string' })
        .and(page.locator(':not([data-aria-hidden] *)'))
        .last(),
    sees: (text, timeout = 20_000) => page.getByText(text).first().waitFor({ timeout }),
    text: async () => (await (await top()).locator('form, #root').first().innerText()).replace(/\u00a0/g, ' '),
    async menu(name, item) {
      await app.press(name)
      await page.getByRole('menuitem', { name: item }).click()
    },
    /** Goes to a screen by its tab, or by the menu where this stage has no tab for it. */
    async go(name) {
      const nav = page.locator('header nav')
      await nav.waitFor()
      const tab = nav.getByRole('group').getByRole('button', { name, exact: true })
      if ((await tab.count()) > 0) return tab.click()
      await nav.locator('[aria-haspopup=menu]').click()
      await page.getByRole('menuitem', { name, exact: true }).click()
      await nav.locator('[aria-haspopup=menu]:not([aria-busy=true])', { hasText: name }).waitFor()
    },
    async choose(open, ...files) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()])
      await chooser.setFiles(files)
    },
    async download(act) {
      const [download] = await Promise.all([page.waitForEvent('download'), act()])
      return { name: download.suggestedFilename(), path: await download.path() }
    },
    /** What a print button sends to the printer, as a PDF. Fails if the window prints itself. */
    async printed(act) {
      await context.addInitScript(
        'window.print = () => top.document.body.dataset.printed = window === top ? "window" : "frame"',
      )
      await page.evaluate(
        'delete document.body.dataset.printed; window.print = () => document.body.dataset.printed = "window"',
      )
      await act()
      if ((await page.locator('[data-printed]').getAttribute('data-printed', { timeout: 60_000 })) !== 'frame')
        throw new Error('The window printed itself')
      const paper = await context.newPage()
      const frame = page.locator('.print-frame')
      await paper.setContent(
        `<!doctype html>${await frame.evaluate((own) => own.contentDocument.documentElement.outerHTML)}`,
      )
      await paper.evaluate('document.fonts.ready')
      const path = scratch().write('printed.pdf', await paper.pdf({ preferCSSPageSize: true }))
      await paper.close()
      return { path, ...(await readPdf(path)) }
    },
    /** Where a point of the plan, in metres, is on the screen. */
    async pixel(x, y) {
      const frame = page.getByRole('application').last()
      // The plan is drawn, and its view fitted, only once the frame has been measured.
      await frame.locator('canvas').first().waitFor()
      const [left, down, scale] = (await frame.getAttribute('data-view')).split(' ').map(Number)
      const box = await frame.boundingBox()
      return [box.x + left + x * 1000 * scale, box.y + down - y * 1000 * scale]
    },
    clickPlan: async (x, y) => page.mouse.click(...(await app.pixel(x, y))),
    async drag(from, to, meanwhile = async () => {}) {
      await page.mouse.move(...(await app.pixel(...from)))
      await page.mouse.down()
      await page.mouse.move(...(await app.pixel(...to)), { steps: 4 })
      await meanwhile()
      await page.mouse.up()
    },
    async type(field, text) {
      await (field.fill ? field : app.field(field)).fill(text)
      await page.keyboard.press('Enter')
    },

    /** Takes a picture of the screen, and throws if axe finds a serious fault on it. */
    async look(name, of = page, fullPage = false) {
      await app.shot(name, of, fullPage)
      const faults = await seriousFaultsOn(of)
      if (faults.length > 0) throw new Error(faults.join('\n'))
    },
    /** Saves a picture where `SOLIDS_SHOTS` names a folder. */
    async shot(name, of = page, fullPage = false) {
      const folder = process.env.SOLIDS_SHOTS
      if (!folder) return
      mkdirSync(folder, { recursive: true })
      await of.waitForTimeout(250)
      await of.screenshot({ path: join(folder, `${name}.png`), fullPage })
    },
    close: () => context.close(),
  }
  return app
}

/** Most tests are about the day. F2 leads there from the overview, on which an auction opens. */
export async function goToRounds(page) {
  await page.locator('.overview, .start, .next-step').first().waitFor()
  if (!(await page.locator('.overview').isVisible())) return
  // The key is listened for only once the first frame has been painted.
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))')
  await page.keyboard.press('F2')
  await page.locator('.overview').waitFor({ state: 'detached' })
}

/** The staff's window, with the program behind it. It shows the rounds of `file`, unless it `staysOnOverview`. */
export async function openApp(
  browser,
  { file = undefined, startHost = hostInOwnProcess, staysOnOverview = false, ...options } = {},
) {
  let host = await startHost(file)
  const window = await openWindow(browser, host.address, options)
  const { page } = window
  if (!staysOnOverview) await goToRounds(page)
  const app = {
    ...window,
    reload: () => page.reload().then(() => staysOnOverview || goToRounds(page)),
    call: async (method, ...args) => (await callerOf(host.address))(method, ...args),
    kill: () => host.stop('SIGKILL'),
    /** Kills the program, as a power cut would, and starts it again on the same origin. */
    async crash(reopen) {
      await app.kill()
      host = await startHost(reopen, new URL(app.origin).port)
      await page.goto(host.address)
      if (!staysOnOverview) await goToRounds(page)
    },
    async close() {
      await window.close()
      await host.stop()
    },
  }
  return app
}

export async function giveReason(app, reason, action) {
  await app.field('Reason').fill(reason)
  await app.press(action)
  await app.page.getByRole('dialog').waitFor({ state: 'detached' })
}

export async function openFirstRound(app) {
  await app.press('Open round 1')
  await app.sees('are fixed')
  await app.press('Open round 1')
  await app.sees('Round 1 is open')
}
