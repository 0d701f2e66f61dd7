import { startBrowserHost } from '@main/hosts/browser/server'
import { must } from './auctions'
import { serve } from './cli'
import { scratch } from './files'
import { sharedPrinter } from './printer'

/** The built program, as `solids serve` runs it. */
export const hostInOwnProcess = (file, port = 0) => serve(['serve', ...(file ? [file] : []), '--port', String(port)])

/** The same host in the test's own process, which spares its start and its printer's. It serves the built window. */
export async function hostInThisProcess(file) {
  process.env.SOLIDS_DATA = scratch().folder
  const host = await startBrowserHost(0, undefined, sharedPrinter)
  for (const notice of file ? must(await host.service.api.openAuction(file)) : [])
    host.notify({ type: 'notice', notice })
  const stop = (signal) =>
    signal ? Promise.reject(new Error('Only a host in its own process can be killed')) : host.close()
  return { address: host.address, stop }
}
