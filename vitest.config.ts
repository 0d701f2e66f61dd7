import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { alias } from './electron.vite.config.ts'

/** The longest files are those that drive a browser. Started last, one of them would leave the other worker idle. */
class BrowserFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLate = ({ moduleId }: TestSpecification): number =>
      Number(!/end-to-end|releases|print|limits/.test(moduleId))
    return (await super.sort(files)).sort((a, b) => isLate(a) - isLate(b))
  }
}

/** Left to `npm run test:long`, so that `.ci/run` stays under fifteen minutes on two cores. */
const LONG = [
  'test/end-to-end/{hot-reload,rehearsal}.test.ts',
  'test/main/cli/limits.test.ts',
  'test/main/print/print.test.ts',
  'test/main/rehearsal/rehearsal.test.ts',
  'test/main/solver/known-totals.test.ts',
  'test/shared/auction/letting/brute-force.test.ts',
]
const isLong = process.argv.join(' ').includes('--mode long')

export default defineConfig({
  resolve: { alias },
  test: {
    include: isLong ? LONG : ['test/**/*.test.ts'],
    exclude: isLong ? [] : LONG,
    globalSetup: 'test/support/global-set-up.ts',
    testTimeout: 240_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    sequence: { sequencer: BrowserFirst },
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
  },
})
