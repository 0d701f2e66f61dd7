import { execFileSync } from 'node:child_process'
import { ROOT, scratch } from '../support/files'

export async function timed(act) {
  const started = performance.now()
  const value = await act()
  return { seconds: (performance.now() - started) / 1000, value }
}

export function percentile(values, part) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * part))]
}

/** The milliseconds of script that each step takes in the page, by the browser's own count. */
export async function scriptPerStep(page, steps, step) {
  const browser = await page.context().newCDPSession(page)
  await browser.send('Performance.enable')
  const spent = async () =>
    (await browser.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration').value * 1000
  const times = []
  for (let i = 0; i < steps; i++) {
    const before = await spent()
    await step(i)
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))')
    times.push((await spent()) - before)
  }
  return `${percentile(times, 0.5).toFixed(1)} ms of script a frame (median; 95th percentile ${percentile(times, 0.95).toFixed(1)} ms)`
}

/** One solve of the plain model of a setup, its bidders and their bids, in a process of its own. */
export function plainSeconds(files) {
  const solveOnce = ['--import', 'tsx', 'test/bench/solve-once.ts', scratch().path('plain.mps'), ...files]
  return JSON.parse(execFileSync(process.execPath, solveOnce, { cwd: ROOT }).toString()).seconds
}
