import loadHighs from 'highs'

/** One instance for each thread. */
export const highs = await loadHighs()

export function solverMemory(): number {
  return highs.memoryBytes
}
