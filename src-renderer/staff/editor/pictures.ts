import { paintMarks } from '@renderer/plan/paint'
import { words } from '@renderer/ui/language'
import { blankCanvas, canvasOfImage } from '@renderer/ui/pictures'
import { boxOf, rounded } from '@shared/building/geometry'
import type { Underlay } from '@shared/building/setup'
import type { Storey } from '@shared/import/rooms/storey'
import { startsWith } from '@shared/import/text'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { INK } from '@shared/plan/palette'
import { askNumber } from '../parts/ask-number'
import { addPicture } from '../setup/draft'

const LONGEST_SIDE = 4096
/** The width of a picture in millimetres, until staff scale it. */
const FIRST_WIDTH = 40_000

function storePicture(canvas: HTMLCanvasElement): string {
  return addPicture(canvas.toDataURL('image/webp', 0.85))
}

async function fromPdf(bytes: Uint8Array): Promise<HTMLCanvasElement | null> {
  const { t } = words()
  const { openPdf, pictureOfPage } = await import('../parts/pdf')
  const pdf = await openPdf(bytes)
  try {
    const pages = pdf.numPages
    const number =
      pages === 1
        ? 1
        : await askNumber({
            title: t('underlay.whichPage'),
            label: t('underlay.page', { pages }),
            initial: 1,
            min: 1,
            max: pages,
            whole: true,
          })
    return number ? await pictureOfPage(pdf, number, LONGEST_SIDE) : null
  } finally {
    await pdf.destroy()
  }
}

/** A PNG, a JPEG or a page of a PDF, not yet to scale. Null where the user backs out. */
export async function readUnderlay(bytes: Uint8Array): Promise<Result<Underlay | null>> {
  try {
    const canvas = await (startsWith(bytes, 0x25, 0x50, 0x44, 0x46)
      ? fromPdf(bytes)
      : canvasOfImage(bytes, LONGEST_SIDE))
    const height = canvas ? (FIRST_WIDTH * canvas.height) / canvas.width : 0
    return ok(canvas && { picture: storePicture(canvas), at: rounded([0, height]), width: FIRST_WIDTH, height })
  } catch {
    return fail(message('underlay.unreadable'))
  }
}

/** A picture of these lines and texts, in their own place and to scale. */
export function underlayOf({ lines, notes }: Pick<Storey, 'lines' | 'notes'>): Underlay {
  const { left, right, bottom, top } = boxOf([...lines.flat(), ...notes.map(({ at }) => at)].map(rounded))
  const width = Math.max(1, right - left)
  const height = Math.max(1, top - bottom)
  const scale = LONGEST_SIDE / Math.max(width, height)
  const [canvas, context] = blankCanvas(width * scale, height * scale)
  paintMarks(
    context,
    { scale, x: -left * scale, y: top * scale },
    lines.map((points) => ({ kind: 'line', points, stroke: INK, width: 2.5 })),
  )
  Object.assign(context, { fillStyle: INK, textAlign: 'left' })
  for (const {
    at: [x, y],
    text,
    height: size,
  } of notes) {
    const pixels = Math.max(14, size * scale * 1.3)
    context.font = `${pixels}px "Inter Variable"`
    text
      .split('\n')
      .forEach((line, i) => context.fillText(line, (x - left) * scale, (top - y) * scale + (i - 0.4) * pixels * 1.2))
  }
  return { picture: storePicture(canvas), at: [left, top], width, height }
}
