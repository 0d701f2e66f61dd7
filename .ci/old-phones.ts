// Holds the bidder's page to iOS 15.0. The build lowers its syntax; this refuses what the build cannot lower.
import { createRequire } from 'node:module'
import type { CompatData, Identifier } from '@mdn/browser-compat-data'
import { parseAst, type Plugin } from 'vite'

const OLDEST_IOS = 15
export const PHONE_TARGETS = [`ios${OLDEST_IOS}`, `safari${OLDEST_IOS}`, 'chrome94', 'firefox93']

/** Libraries call these only where the browser has them, or have a method of their own by that name. */
const HARMLESS = [
  'fromHex',
  'toHex',
  'toBase64',
  'fromBase64',
  'isWellFormed',
  'captureStackTrace',
  'intersection',
  'union',
  'escape',
  'resize',
  'toArray',
  'handler',
]
/** Those that we are likely to write. MDN's tables do not say how a style sheet spells each feature. */
const NEWER_CSS =
  /:has\(|color-mix\(|\d[dsl]v[hw]\b|@container|@layer|subgrid|overflow-wrap: ?anywhere|oklch\(|light-dark\(/g

function isOnOldPhones({ __compat }: Identifier): boolean {
  const statements = [__compat?.support.safari_ios ?? []].flat()
  return statements.some(({ version_added: added }) => parseFloat(String(added).replace('≤', '')) <= OLDEST_IOS)
}

/** Every global of the language and of the web, with its members, by MDN's tables. */
export function features(): { owner: string; member?: string; isLanguage: boolean; isOld: boolean }[] {
  const { javascript, api } = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData
  const of = (all: Identifier, isLanguage: boolean): ReturnType<typeof features> =>
    Object.entries(all).flatMap(([owner, own]) =>
      Object.entries(own as Identifier).map(([member, feature]) =>
        member === '__compat'
          ? { owner, isLanguage, isOld: isOnOldPhones(own as Identifier) }
          : { owner, member, isLanguage, isOld: isOnOldPhones(feature as Identifier) },
      ),
    )
  return [...of(javascript.builtins, true), ...of(api, false)]
}

function* nodesIn(node: unknown): Generator<Record<string, unknown>> {
  const stack = [node]
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next !== 'object' || next === null) continue
    yield next as Record<string, unknown>
    for (const child of Object.values(next)) if (child) stack.push(child)
  }
}

/** What keeps a script from running there. `polyfills` are the names of the modules of core-js that it has. */
export function faultsInScript(code: string, polyfills: readonly string[]): string[] {
  const all = features()
  const owners = new Set(all.filter(({ member, isOld }) => isOld && !member).map(({ owner }) => owner))
  const members = all.filter(({ isLanguage, owner, member }) => isLanguage && member && owners.has(owner))
  const old = new Set(members.filter(({ isOld }) => isOld).map(({ member }) => member))
  const newer = new Set(members.map(({ member }) => member).filter((member) => !old.has(member)))
  const isFilled = (name: string): boolean =>
    polyfills.some((module) => module.endsWith(`.${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`))
  const faults = new Set((code.match(/.{0,20}\(\?<[=!].{0,20}/g) ?? []).map((place) => `a lookbehind, in ${place}`))
  for (const { type, callee } of nodesIn(parseAst(code))) {
    const name = type === 'CallExpression' && (callee as { property?: { name?: string } }).property?.name
    if (name && newer.has(name) && !HARMLESS.includes(name) && !isFilled(name))
      faults.add(`${name}() without a polyfill`)
  }
  return [...faults]
}

export const holdToOldPhones: Plugin = {
  name: 'old-phones',
  enforce: 'post',
  generateBundle(_, bundle) {
    const faults = Object.values(bundle).flatMap((file) => {
      if (file.type === 'asset') return String(file.source).match(NEWER_CSS) ?? []
      const polyfills = file.moduleIds.flatMap((id) => /core-js[\\/]modules[\\/](.+)\.js/.exec(id)?.[1] ?? [])
      return faultsInScript(file.code, polyfills)
    })
    if (faults.length > 0) this.error(`The bidder's page would not run on iOS ${OLDEST_IOS}:\n${faults.join('\n')}`)
  },
}
