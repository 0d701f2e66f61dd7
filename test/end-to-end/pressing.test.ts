// The walk that presses everything must itself be able to fail.
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { scratch } from '../support/files'
import { sharedBrowser } from '../support/open-app'
import { pressEverything } from '../support/pressing/press-everything'

const FAULTY_PAGE = `<!doctype html><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">
<script>
  const show = (html) => (document.querySelector('output').innerHTML = html)
  const save = (download, text) =>
    Object.assign(document.createElement('a'), { download, href: URL.createObjectURL(new Blob([text])) }).click()
  function work() {
    show('<button class=button>Stoppen</button>')
    // Not a timeout, for which a walk waits in any case.
    const timer = setInterval(() => [clearInterval(timer), show('done')], 500)
  }
</script>
<button class="button" onclick="save('sound.json', '[1]')">Sound</button>
<button class="button">Dead</button>
<button class="button" onclick="work()">Works</button>
<button class="button" disabled>Disabled</button>
<button class="button" onclick="show('a'); console.error('Alas')">Logs</button>
<button class="button" onclick="show('b'); throw new Error('Uncaught')">Throws</button>
<button class="button" onclick="show('c'); new Worker(window.URL.createObjectURL(new Blob([''])))">Blocked</button>
<button class="button" onclick="show('d'); Response.json({ key: 'solver.failed' }).text()">Solves</button>
<button class="button" onclick="save('broken.xlsx', 'no workbook')">Saves</button>
<button class="button" onclick="show('<p style=\\'width:30px;overflow:hidden\\'>Huurovereenkomst</p>')">Clips</button>
<button class="button" onclick="show('<p style=\\'width:1px;word-break:break-all\\'>Kavel</p>')">Stacks</button>
<button class="button" onclick="show('<button class=button>Revealed</button>')">Reveals</button>
<output></output>`

test('a walk finds each kind of fault, also behind another button, and waits while the page works', async () => {
  const address = pathToFileURL(scratch().write('faulty.html', FAULTY_PAGE)).href
  const { faults, pressed } = await pressEverything(await sharedBrowser(), { restart: (page) => page.goto(address) })
  expect(faults.filter((fault) => !fault.startsWith('Blocked'))).toEqual([
    'Dead: "Dead" does nothing',
    'Logs: the console has "Alas"',
    'Throws: nobody caught Error: Uncaught',
    'Solves: the program answered solver.failed',
    expect.stringMatching(/^Saves: the saved file broken.xlsx does not open/),
    'Clips: "Huurovereenkomst" is clipped',
    'Stacks: "Kavel" is set one or two letters to a line',
    'Revealed: "Revealed" does nothing',
  ])
  expect(faults).toContainEqual(expect.stringMatching(/^Blocked: .*content security policy/i))
  expect(pressed).toContain('Works')
  expect(pressed).not.toContain('Stoppen')
})
