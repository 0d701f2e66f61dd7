/** @module-tag slow */
import { ESLint } from 'eslint'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT, scratch } from './support/files'

test.each([
  'export const a = (b) => (b(), 1)',
  'export const a = (b, c) => (b ? 1 : c ? 2 : 3)',
  'export const [a, b] = [1, 2]',
])('ESLint refuses %s', async (code) => {
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(code, { filePath: 'test/a.ts' })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['no-restricted-syntax'])
})

test('the compiler takes no unit for another, and no plain number for cents', () => {
  const file = scratch().write(
    'units.ts',
    `import { fromHundredths, priceOf, type Area, type Cents, type Length } from ${JSON.stringify(`${ROOT}/src-shared/basics/units`)}
    import { plus, ZERO_CENTS } from ${JSON.stringify(`${ROOT}/src-shared/basics/cents`)}
    declare const rent: Cents, area: Area, length: Length
    const right: Cents = plus(priceOf(area, 6), ZERO_CENTS)
    priceOf(rent, 6)
    const wrong: Area = length
    const literal: Cents = 12.5
    const inEuros: Cents = fromHundredths(rent)
    plus(rent, [rent].length)`,
  )
  const program = ts.createProgram([file], {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  })
  const source = program.getSourceFile(file)
  const lines = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => source.getLineAndCharacterOfPosition(start).line + 1)
  expect(lines).toEqual([5, 6, 7, 8, 9])
})
