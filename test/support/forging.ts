import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { scratch } from './files'

/** A copy of an auction file, with each entry passed through `change` and chained anew. */
export function forgedCopy(file, change) {
  const [header, ...lines] = readFileSync(file, 'utf8').trimEnd().split('\n')
  let previous = ''
  const forgedLines = lines.map((line, i) => {
    const { hash, entry, details } = JSON.parse(line)
    const body = JSON.stringify(change(entry, hash.slice(0, 16), i === lines.length - 1))
    previous = createHash('sha256').update(`${previous}\n${body}`).digest('hex')
    return `{"hash":"${previous}","entry":${body}${details ? `,\t"details":${JSON.stringify(details)}` : ''}}`
  })
  return scratch().write('forged.solids', [header, ...forgedLines, ''].join('\n'))
}
