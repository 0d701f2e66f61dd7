import { assertDefined } from '@shared/basics/assert'
import { PAPER } from '@shared/plan/palette'

export function blankCanvas(width: number, height: number): [HTMLCanvasElement, CanvasRenderingContext2D] {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.max(1, Math.round(width)),
    height: Math.max(1, Math.round(height)),
  })
  const context = Object.assign(assertDefined(canvas.getContext('2d')), { fillStyle: PAPER })
  context.fillRect(0, 0, canvas.width, canvas.height)
  return [canvas, context]
}

/** A PNG or JPEG on white, shrunk until its longer side has at most `pixels` pixels. */
export async function canvasOfImage(bytes: Uint8Array, pixels: number): Promise<HTMLCanvasElement> {
  const image = await createImageBitmap(new Blob([bytes.slice()]))
  const scale = Math.min(1, pixels / Math.max(image.width, image.height))
  const [canvas, context] = blankCanvas(image.width * scale, image.height * scale)
  context.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas
}
