/** A name that every system takes, and that cannot lead to another folder. */
export function fileName(text: string): string {
  const name = [...text.replace(/[^\p{L}\p{N}_-]+/gu, '-').replace(/^-+|-+$/g, '')].slice(0, 60).join('')
  return name === '' || /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name) ? `_${name}` : name
}

/**
 * A safe file name for each id, no two alike in any letter case. An id that is safe as it is keeps its dots and spaces.
 */
export function fileNamesFor(ids: readonly string[]): string[] {
  const usedNames = new Set<string>()
  return ids.map((id) => {
    const isSafe = id.length <= 60 && id.split(/[ .]/).every((word) => fileName(word) === word)
    const stem = isSafe ? id : fileName(id)
    let name = stem
    for (let n = 2; usedNames.has(name.toLowerCase()); n++) name = `${stem}-${n}`
    usedNames.add(name.toLowerCase())
    return name
  })
}
