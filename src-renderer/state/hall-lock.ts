// The hall display runs in a process of its own, so that a print dialog does not stop its clock. The staff's window
// therefore has no handle on the display, and detects it by a lock that the browser releases when the display closes or
// crashes.
const LOCK = 'hall'

export function holdHallLock(): void {
  void navigator.locks.request(LOCK, { mode: 'shared' }, () => new Promise(() => {}))
}

export async function isHallOpen(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query()
  return held.some(({ name }) => name === LOCK)
}
