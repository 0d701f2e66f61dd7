import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** One statement does one thing. */
const CROWDED = [
  { selector: 'SequenceExpression', message: 'Write separate statements in place of the comma operator.' },
  {
    selector: 'ConditionalExpression > ConditionalExpression',
    message: 'Write an if, a switch or a table in place of a conditional inside a conditional.',
  },
  {
    selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]',
    message: 'Write a declaration for each name.',
  },
  {
    selector: 'AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]',
    message: 'Write an assignment for each name.',
  },
]

export default defineConfig(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { 'no-restricted-syntax': ['error', ...CROWDED], 'no-multi-assign': 'error', 'one-var': ['error', 'never'] },
  },
  {
    files: ['src-*/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      // It does not take a number with a unit for a number.
      '@typescript-eslint/no-unsafe-unary-minus': 'off',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    // The inner loops index typed arrays, where a check on each read would cost more than the work.
    files: ['src-main/solver/{search,simplex}/**', 'src-shared/building/exact-cover.ts'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: ['src-shared/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'localStorage'] },
  },
  {
    files: ['src-renderer/**'],
    plugins: { 'react-hooks': hooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        ...CROWDED,
        { selector: 'JSXText[value=/[A-Za-z]{2}/]', message: 'Text belongs in src-shared/messages.' },
      ],
    },
  },
)
