import { readFileSync, statSync } from 'node:fs'
import { mismatchIn } from '@main/record/consistency'
import { parseJson, readLine } from '@main/record/lines'

/**
 * Reads any file as someone would who knows every password. It gives all the `text` that he could find there, and the
 * `head` of its chain if it is a sound record. A line that was read before is not read again.
 */
export function createReader(keyring) {
  const files = new Map()
  const linesByHeader = new Map()
  function readAnew(file) {
    const [headerLine, ...texts] = readFileSync(file, 'utf8').trimEnd().split('\n')
    const header = parseJson(headerLine) ?? {}
    const secret = header.key && keyring.secretOf(header.key)
    if (!linesByHeader.has(headerLine)) linesByHeader.set(headerLine, new Map())
    const known = linesByHeader.get(headerLine)
    const lines = []
    let hash = ''
    for (const text of texts) {
      const start = text.slice(0, 80)
      if (known.get(start)?.text !== text || known.get(start).after !== hash) {
        const line = readLine(header, secret, text, hash)
        known.set(start, { text, after: hash, line, details: JSON.stringify(line?.parts ?? text) })
      }
      lines.push(known.get(start))
      hash = known.get(start).line?.hash ?? text.slice(9, 73)
    }
    const isSound =
      lines.every(({ line }) => line?.parts) && !mismatchIn({ header, lines: lines.map(({ line }) => line) })
    const text = lines.map(({ line, details }) => `${line?.bodyText}${details}`).join()
    return { file, text, head: isSound ? hash : undefined }
  }
  return (file) => {
    const { size, mtimeMs, ino } = statSync(file)
    const stamp = `${size} ${mtimeMs} ${ino}`
    if (files.get(file)?.stamp !== stamp) files.set(file, { stamp, ...readAnew(file) })
    return files.get(file)
  }
}
