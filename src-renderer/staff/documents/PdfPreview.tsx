import { useVirtualizer } from '@tanstack/react-virtual'
import type { PDFDocumentProxy } from 'pdfjs-dist'
import { useEffect, useRef, type ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { pictureOfPage } from '../parts/pdf'

const PAGE_HEIGHT = 900
const GAP = 16

function Page({ pdf, number, top }: { pdf: PDFDocumentProxy; number: number; top: number }): ReactNode {
  const { t } = useWords()
  const frame = useRef<HTMLDivElement>(null)
  useEffect(() => {
    let isCurrent = true
    // Drawing fails where the document is replaced meanwhile, and the page is then no longer needed.
    pictureOfPage(pdf, number, PAGE_HEIGHT * Math.max(1.5, devicePixelRatio)).then(
      (canvas) => isCurrent && frame.current?.replaceChildren(canvas),
      () => {},
    )
    return () => void (isCurrent = false)
  }, [pdf, number])
  return (
    <div
      ref={frame}
      className="pdf-page"
      role="img"
      aria-label={`${t('paper.page')} ${number}`}
      style={{ top, height: PAGE_HEIGHT }}
    />
  )
}

export function PdfPreview({ pdf }: { pdf: PDFDocumentProxy }): ReactNode {
  const { t } = useWords()
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: pdf.numPages,
    getScrollElement: () => scroller.current,
    estimateSize: () => PAGE_HEIGHT + GAP,
    paddingStart: GAP,
    overscan: 1,
  })
  return (
    <div ref={scroller} className="pdf-preview" tabIndex={0} role="group" aria-label={t('documents.preview')}>
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <Page key={index} pdf={pdf} number={index + 1} top={start} />
        ))}
      </div>
    </div>
  )
}
