import { decodeQRBatch, type Image } from 'qr/decode.js'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import { blankCanvas } from './pictures'

/** The longest side of a photo that is worth reading, in pixels. */
export const PHOTO_PIXELS = 4000
/** A picture is also read at these sizes: a smaller one evens out grain, and a larger one parts a dense code's dots. */
const OTHER_SIZES = [1200, 2400]
/** The decoder gives up on a faint or shaded code, so these are tried in turn. `radius` is in pixels. */
const CONTRAST_BOOSTS = [null, { radius: 24, gain: 6 }, { radius: 6, gain: 8 }]
/** The brightness that an even surface gets when the contrast is raised. It is light, so that it reads as paper. */
const EVEN_BRIGHTNESS = 200

/** The picture with one byte of brightness for each pixel, scaled so that its longer side has `pixels` pixels. */
function greyOf(picture: HTMLCanvasElement, pixels: number): Image {
  const scale = pixels / Math.max(picture.width, picture.height)
  const [{ width, height }, context] = blankCanvas(picture.width * scale, picture.height * scale)
  context.drawImage(picture, 0, 0, width, height)
  const rgba = context.getImageData(0, 0, width, height).data
  const data = new Uint8ClampedArray(width * height)
  for (let i = 0; i < data.length; i++)
    data[i] = ((rgba[4 * i] ?? 0) + 2 * (rgba[4 * i + 1] ?? 0) + (rgba[4 * i + 2] ?? 0)) >> 2
  return { width, height, data }
}

/** Multiplies by `gain` how much each pixel differs from the mean of the square round it. */
function withMoreContrast({ width, height, data }: Image, { radius, gain }: { radius: number; gain: number }): Image {
  // A summed-area table: each entry is the total of the pixels above it and to its left.
  const sums = new Uint32Array((width + 1) * (height + 1))
  const sumAt = (x: number, y: number): number => sums[y * (width + 1) + x] ?? 0
  for (let y = 0; y < height; y++) {
    let rowSum = 0
    for (let x = 0; x < width; x++) {
      rowSum += data[y * width + x] ?? 0
      sums[(y + 1) * (width + 1) + x + 1] = sumAt(x + 1, y) + rowSum
    }
  }
  const boosted = new Uint8ClampedArray(data.length)
  for (let y = 0; y < height; y++) {
    const top = Math.max(0, y - radius)
    const bottom = Math.min(height, y + radius + 1)
    for (let x = 0; x < width; x++) {
      const left = Math.max(0, x - radius)
      const right = Math.min(width, x + radius + 1)
      const total = sumAt(right, bottom) - sumAt(right, top) - sumAt(left, bottom) + sumAt(left, top)
      const mean = total / ((right - left) * (bottom - top))
      boosted[y * width + x] = EVEN_BRIGHTNESS + ((data[y * width + x] ?? 0) - mean) * gain
    }
  }
  return { width, height, data: boosted }
}

async function codesIn(grey: Image): Promise<string[]> {
  const maxSize = { width: grey.width, height: grey.height }
  // Of the video format I420 the decoder reads only the first plane, which is the brightness.
  const results = await decodeQRBatch([grey], { format: 'I420', maxSize, effort: Infinity, timeLimit: Infinity })
  return results.flat().filter((result) => typeof result === 'string')
}

const sizesFor = ({ width, height }: HTMLCanvasElement): number[] => unique([...OTHER_SIZES, Math.max(width, height)])

/** Reads a camera's frame at one size and contrast, and the next frame at another, so that the window stays quick. */
export function readQrCodesInFrame(frame: HTMLCanvasElement, frameNumber: number): Promise<string[]> {
  const ways = CONTRAST_BOOSTS.flatMap((boost) => sizesFor(frame).map((size) => ({ boost, size })))
  const { boost, size } = assertDefined(ways[frameNumber % ways.length])
  const grey = greyOf(frame, size)
  return codesIn(boost ? withMoreContrast(grey, boost) : grey)
}

/** The texts of the QR codes in a picture. */
export async function readQrCodes(picture: HTMLCanvasElement): Promise<string[]> {
  const greys = sizesFor(picture).map((size) => greyOf(picture, size))
  for (const boost of CONTRAST_BOOSTS) {
    // Every size is read, since a second code may show at only one of them.
    const codes: string[] = []
    for (const grey of greys) codes.push(...(await codesIn(boost ? withMoreContrast(grey, boost) : grey)))
    if (codes.length > 0) return unique(codes)
  }
  return []
}
