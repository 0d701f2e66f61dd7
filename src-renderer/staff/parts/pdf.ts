// The legacy build, since the other needs a newer Chrome or Edge than many a corporation has.
import { getDocument, GlobalWorkerOptions, PDFWorker, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import workerAddress from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url'
import { blankCanvas } from '@renderer/ui/pictures'

GlobalWorkerOptions.workerSrc = workerAddress
/** All documents share one worker, since starting a worker takes longer than reading a preview. */
const worker = new PDFWorker()

export function openPdf(data: Uint8Array): Promise<PDFDocumentProxy> {
  return getDocument({ data, worker, isEvalSupported: false }).promise
}

/** A page as a picture whose longer side has `pixels` pixels. */
export async function pictureOfPage(pdf: PDFDocumentProxy, number: number, pixels: number): Promise<HTMLCanvasElement> {
  const page = await pdf.getPage(number)
  const { width, height } = page.getViewport({ scale: 1 })
  const viewport = page.getViewport({ scale: pixels / Math.max(width, height) })
  const [canvas] = blankCanvas(viewport.width, viewport.height)
  await page.render({ canvas, viewport }).promise
  return canvas
}
