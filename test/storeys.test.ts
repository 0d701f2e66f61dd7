/** @module-tag slow */
import { mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { cruise } from 'dependency-cruiser'
import { expect, test } from 'vitest'
import { scratch } from './support/files'

test.each([
  ['src-shared/building/a.ts', 'src-shared/auction/b.ts', 'imports-a-later-storey'],
  ['src-main/solver/model/a.ts', 'src-main/solver/b.ts', 'imports-a-later-storey'],
  ['src-shared/api/a.ts', 'src-shared/loose.ts', 'outside-every-storey'],
  ['src-renderer/staff/letting/a.ts', 'src-renderer/staff/rounds/b.ts', 'screens-apart'],
  ['src-main/cli/a.ts', 'src-shared/basics/b.ts', 'rooms-by-alias'],
])('the import rules refuse even a type that %s takes from %s', async (from, to, rule) => {
  const { folder, path, write } = scratch()
  for (const file of [from, to]) mkdirSync(dirname(path(file)), { recursive: true })
  write(from, `import type { B } from '${'../'.repeat(from.split('/').length - 1)}${to}'\nexport type A = B`)
  write(to, 'export type B = 1')
  const { forbidden, options } = createRequire(import.meta.url)('../.dependency-cruiser.cjs')
  const { tsPreCompilationDeps } = options
  const { output } = await cruise([from], {
    baseDir: folder,
    validate: true,
    ruleSet: { forbidden },
    tsPreCompilationDeps,
  })
  expect(output.summary.violations.map((violation) => violation.rule.name)).toContain(rule)
})
