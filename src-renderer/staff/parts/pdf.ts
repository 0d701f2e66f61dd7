import { getDocument, GlobalWorkerOptions, type PDFDocumentProxy } from 'pdfjs-dist'
import workerAddress from 'pdfjs-dist/build/pdf.worker.min.mjs?url'
import { blankCanvas } from '@renderer/ui/pictures'

GlobalWorkerOptions.workerSrc = workerAddress

export function openPdf(data: Uint8Array): Promise<PDFDocumentProxy> {
  return getDocument({ data, isEvalSupported: false }).promise
}

/** A page as a picture whose longer side has so many pixels. */
export async function pictureOfPage(pdf: PDFDocumentProxy, number: number, pixels: number): Promise<HTMLCanvasElement> {
  const page = await pdf.getPage(number)
  const { width, height } = page.getViewport({ scale: 1 })
  const viewport = page.getViewport({ scale: pixels / Math.max(width, height) })
  const [canvas, canvasContext] = blankCanvas(viewport.width, viewport.height)
  await page.render({ canvasContext, viewport }).promise
  return canvas
}
