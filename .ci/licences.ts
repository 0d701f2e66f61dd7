// Collects the licence and notices of every package that a build takes code, styles or fonts from.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import type { Licence } from '../src-shared/api'

interface Manifest {
  readonly name: string
  readonly version: string
  readonly license?: string
  readonly author?: string | { readonly name: string }
}

/** Adds to `folders` the folder of each package that ends up in the bundle. */
export function notePackages(folders: Set<string>): Plugin {
  let root = ''
  return {
    name: 'note-packages',
    configResolved: (config) => void (root = config.root),
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames.map((name) => resolve(root, name)),
      )
      for (const source of sources) {
        const [folder] =
          /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(source.replace(/^\0/, '').replaceAll('\\', '/')) ?? []
        if (folder && existsSync(join(folder, 'package.json'))) folders.add(folder)
      }
    },
  }
}

function licenceOf(folder: string): Licence {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice|third.?party)/i.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), 'utf8').trim())
  if (!license && texts.length === 0) throw new Error(`${name} names no licence, so it cannot be bundled`)
  if (/GPL/.test(license ?? '') && !/ OR /.test(license ?? ''))
    throw new Error(`${name} is under ${license}, so it cannot be bundled`)
  const by = typeof author === 'object' ? author.name : (author ?? `the authors of ${name}`)
  return {
    name,
    version,
    licence: license ?? '',
    text: texts.join('\n\n') || `Copyright ${by}. Licensed under ${license}; the package holds no text of its own.`,
  }
}

export function licencesOf(folders: Iterable<string>): Licence[] {
  const byName = new Map([...folders].map(licenceOf).map((each) => [`${each.name} ${each.version}`, each]))
  return [...byName.values()].sort((a, b) => a.name.localeCompare(b.name))
}
