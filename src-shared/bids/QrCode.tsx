import encodeQR from 'qr'
import type { ReactNode } from 'react'

/** What the largest QR code holds at error correction level M. */
const MOST_CHARACTERS = 2331
const QUIET_ZONE = 4

export function fitsInQrCode(text: string): boolean {
  return text.length <= MOST_CHARACTERS
}

/** A QR code as a vector drawing that fills its box. It draws nothing where the text is too long. */
export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  if (!fitsInQrCode(text)) return null
  const modules = encodeQR(text, 'raw', { ecc: 'medium', border: QUIET_ZONE })
  // All runs of dark modules go in one path, so that no hairline shows between two of them.
  const runs = modules.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map(
      ({ index, 0: run }) => `M${index} ${y}h${run.length}v1h-${run.length}z`,
    ),
  )
  return (
    <svg
      className="qr-code"
      viewBox={`0 0 ${modules.length} ${modules.length}`}
      role="img"
      aria-label={label}
      shapeRendering="crispEdges"
    >
      <rect width="100%" height="100%" fill="#fff" />
      <path d={runs.join('')} fill="#000" />
    </svg>
  )
}
