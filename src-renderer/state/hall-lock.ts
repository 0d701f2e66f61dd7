// The hall display runs in a process of its own, so that a print dialog does not stop its clock. The staff's window has
// no handle on it then, and knows it by a lock, which the browser lets go when the display closes or crashes.
const LOCK = 'hall'

export function holdHallLock(): void {
  void navigator.locks.request(LOCK, { mode: 'shared' }, () => new Promise(() => {}))
}

export async function isHallOpen(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query()
  return held.some(({ name }) => name === LOCK)
}
