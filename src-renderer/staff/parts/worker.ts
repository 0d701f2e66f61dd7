import { wrap, type Remote } from 'comlink'

/**
 * Lets `act` call the function that a worker exposes, and then ends the worker. It throws if the worker does not load
 * or crashes, where the call itself would wait for ever.
 */
export async function withWorker<Exposed, T>(
  worker: Worker,
  act: (exposed: Remote<Exposed>) => Promise<T>,
): Promise<T> {
  const crash = new Promise<never>((_, reject) => {
    worker.onerror = (event) => {
      event.preventDefault()
      reject(new Error(event.message || 'A worker did not load'))
    }
  })
  try {
    return await Promise.race([act(wrap<Exposed>(worker)), crash])
  } finally {
    worker.terminate()
  }
}
