import type { Remote } from 'comlink'
import { showDialog } from '@renderer/ui/Dialog'
import { chooseFiles } from '@renderer/ui/files'
import { words } from '@renderer/ui/language'
import { hasQueue } from '@shared/building/setup'
import { hasStartingRules } from '@shared/building/starting-setup'
import { lossesOf } from '@shared/drawing/losses'
import { withFloor } from '@shared/drawing/lots'
import type { readDxf } from '@shared/import/dxf/drawing'
import { readDraftSetup } from '@shared/import/setup-file'
import { message } from '@shared/messages'
import { readFile } from '../parts/read-file'
import { withWorker } from '../parts/worker'
import { currentSetup, edit } from '../setup/draft'
import { fitView, picked, showFloor } from '../setup/editor-state'
import { dismissProblems, notify, valueOrNotify } from '../state/notices'
import { readUnderlay } from './pictures'
import { chooseTool } from './tools'

async function importDxf(file: File): Promise<void> {
  const worker = new Worker(new URL('./dxf.worker.ts', import.meta.url), { type: 'module' })
  const read = await withWorker(worker, (readInWorker: Remote<typeof readDxf>) => readFile(file, readInWorker))
  const drawing = valueOrNotify(read)
  const { DxfImport } = await import('./DxfImport')
  if (drawing) void showDialog((done) => <DxfImport name={file.name} drawing={drawing} done={done} />)
}

async function importSetup(file: File): Promise<void> {
  const setup = valueOrNotify(await readFile(file, readDraftSetup))
  if (!setup) return
  const groundFloor = { id: '0', name: words().t('draw.groundFloor'), wings: [], lots: [] }
  const next = setup.floors.length > 0 ? setup : { ...setup, floors: [groundFloor] }
  const present = currentSetup()
  const losesQueue = hasQueue(present) && !hasQueue(setup)
  const hasOwnRules = !hasStartingRules(present)
  const isBlank = !hasOwnRules && present.floors.every(({ lots }) => lots.length === 0)
  const losses = isBlank ? [] : [...(hasOwnRules ? [message('loss.rules')] : []), ...lossesOf(present, next)]
  const showTaken = (): void => {
    showFloor(0)
    fitView()
    if (losesQueue) notify('problem', message('draw.setupTaken'), message('queue.notInSetup'))
    else notify('done', message('draw.setupTaken'))
  }
  edit(next, showTaken, losses)
}

async function importPicture(file: File): Promise<void> {
  const underlay = valueOrNotify(await readFile(file, readUnderlay))
  if (!underlay) return
  edit(withFloor(picked(), { underlay }), () => {
    chooseTool('scale')
    fitView()
  })
}

const MODEL_FILE = /\.(ifc(zip|xml)?|zip|gz)$/i
const DRAWING_FILE = /\.(dxf|dwg)$/i

export function isArchitectsFile({ name }: File): boolean {
  return MODEL_FILE.test(name) || DRAWING_FILE.test(name)
}

/** Imports a file by its extension: a model or drawing to take lots from, a whole setup, or a picture to trace. */
export async function importDrawingFile(file: File): Promise<void> {
  dismissProblems()
  if (MODEL_FILE.test(file.name)) return (await import('./IfcImport')).importIfc(file)
  if (DRAWING_FILE.test(file.name)) return importDxf(file)
  return /\.json$/i.test(file.name) ? importSetup(file) : importPicture(file)
}

async function chooseFile(types: string): Promise<void> {
  const [file] = await chooseFiles(types)
  if (file) await importDrawingFile(file)
}

export const chooseDrawing = (): Promise<void> => chooseFile('.dxf,.ifc,.ifczip,.zip,.gz')
export const choosePicture = (): Promise<void> => chooseFile('.png,.jpg,.jpeg,.pdf')
export const chooseSetup = (): Promise<void> => chooseFile('.json')
