import { once } from 'node:events'
import { message } from '@shared/messages'
import { startBrowserHost, USUAL_PORT, type BrowserHost } from '../hosts/browser/server'
import { errorCodeOf } from '../system/disk'
import { passwordInEnvironment } from '../system/environment'
import { onUncaught } from '../system/log'
import { answer, EXIT, must, Refused, t, tell } from './terminal'

async function listen(port: number | undefined): Promise<BrowserHost> {
  try {
    return await startBrowserHost(port ?? USUAL_PORT, passwordInEnvironment())
  } catch (error) {
    if (port !== undefined)
      throw new Refused([message('host.portTaken', { port, cause: errorCodeOf(error) ?? String(error) })])
    tell(t('host.otherPort', { port: USUAL_PORT }))
    return listen(0)
  }
}

/** Serves the app until `show` is done with it, or the program is told to stop. */
export async function runBrowserHost(
  path: string | undefined,
  port: number | undefined,
  show: (address: string) => Promise<unknown>,
): Promise<number> {
  const host = await listen(port)
  onUncaught(host.service.noteFault)
  try {
    for (const notice of path ? must(await host.service.api.openAuction(path)) : []) {
      tell(notice)
      host.notify({ type: 'notice', notice })
    }
    await Promise.race([show(host.address), once(process, 'SIGINT'), once(process, 'SIGTERM')])
  } finally {
    await host.close()
  }
  return EXIT.done
}

/** Never resolves, so that the host runs until the program is told to stop. */
export async function printAddress(address: string): Promise<never> {
  await answer({ address }, () => [address])
  return new Promise(() => {})
}

export function serve(path: string | undefined, { port }: { port?: number }): Promise<number> {
  return runBrowserHost(path, port, printAddress)
}
