import { homedir } from 'node:os'
import { join } from 'node:path'

/** Two folders up, from the source as from the build. */
export const PACKAGE_ROOT = join(import.meta.dirname, '..', '..')
/** An installer keeps what a worker thread loads beside its archive, since the thread cannot read inside it. */
const UNPACKED_ROOT = PACKAGE_ROOT.replace(/app\.asar$/, 'app.asar.unpacked')
export const IS_INSTALLED = UNPACKED_ROOT !== PACKAGE_ROOT
export const SAMPLE_FOLDER = join(PACKAGE_ROOT, 'resources', 'sample')
export const MILL_FOLDER = join(PACKAGE_ROOT, 'resources', 'mill')
export const WINDOW_FOLDER = join(PACKAGE_ROOT, 'out', 'renderer')
export const BIDDER_PAGE_FOLDER = join(PACKAGE_ROOT, 'out', 'bidder')
export const SOLVER_WORKER = join(UNPACKED_ROOT, 'out', 'solver', 'worker.mjs')
export const LICENCES_FILE = join(PACKAGE_ROOT, 'out', 'licences.json')

/** Where the program keeps its own files: the browser's profile, copies of the sample, and rehearsals. */
export function dataFolder(): string {
  const { SOLIDS_DATA, APPDATA, XDG_DATA_HOME } = process.env
  const usual = process.platform === 'darwin' ? ['Library', 'Application Support'] : ['.local', 'share']
  return SOLIDS_DATA || join(APPDATA || XDG_DATA_HOME || join(homedir(), ...usual), 'solids-auctioneer')
}

export function rehearsalsFolder(): string {
  return join(dataFolder(), 'rehearsals')
}
