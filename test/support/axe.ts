import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8')

// Only the rules that can find a serious fault are run.
const RUN = `axe.run(document, {
  runOnly: axe._audit.rules
    .filter(({ impact, enabled, tags }) => /serious|critical/.test(impact) && enabled && !tags.includes('experimental'))
    .map(({ id }) => id),
  resultTypes: ['violations'],
  iframes: false,
  preload: false,
  selectors: false,
}).then(({ violations }) => violations.map(({ id, nodes }) => id + ': ' + nodes.map(({ html }) => html.slice(0, 150))))`

/** The serious faults of accessibility on a page. axe is loaded once for each. */
export async function seriousFaultsOn(page): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(`${AXE};null`)
  return page.evaluate(RUN)
}
