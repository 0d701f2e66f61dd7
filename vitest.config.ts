import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { alias } from './electron.vite.config.ts'

/** The longest files are those that drive a browser. Started last, one of them would leave the other worker idle. */
class BrowserFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const longestFirst = [/press-everything/, /end-to-end|electron|print|limits|long-runs/, /./]
    const rankOf = ({ moduleId }: TestSpecification): number => longestFirst.findIndex((name) => name.test(moduleId))
    return (await super.sort(files)).sort((a, b) => rankOf(a) - rankOf(b))
  }
}

/** `npm run test:quick` leaves out these folders, and the tests of other folders that have the tag `slow`. */
const SLOW_FOLDERS = ['end-to-end', 'electron', 'releases', 'main/hosts', 'main/print']

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  // Papers are rendered as in the built program. React's checks for developers would take three times as long.
  oxc: { jsx: { development: false } },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: mode === 'quick' ? SLOW_FOLDERS.map((folder) => `test/${folder}/**`) : [],
    tags: [{ name: 'slow', description: 'It needs a browser, another process, or some seconds of solving.' }],
    globalSetup: 'test/support/global-set-up.ts',
    testTimeout: 240_000,
    hookTimeout: 120_000,
    // A test waits a good part of its time for a browser or a command, so two cores can take three.
    maxWorkers: 3,
    // With more room for young objects, less time goes to collecting them.
    execArgv: ['--max-semi-space-size=128'],
    // Loading the source anew for each file would take a twentieth of the time.
    isolate: false,
    // Tests that print in their own process need the papers' style sheets.
    css: true,
    env: { NODE_ENV: 'production', SOLIDS_TEST_MODE: mode },
    sequence: { sequencer: BrowserFirst },
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
  },
}))
