import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader'
import wasmAddress from 'zxing-wasm/reader/zxing_reader.wasm?url'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'

// By default the library fetches its WebAssembly from the web.
prepareZXingModule({ overrides: { locateFile: () => wasmAddress } })

/** The texts of the QR codes in a picture. */
export async function readQrCodes(canvas: HTMLCanvasElement): Promise<string[]> {
  const pixels = assertDefined(canvas.getContext('2d')).getImageData(0, 0, canvas.width, canvas.height)
  return unique(
    (await readBarcodes(pixels, { formats: ['QRCode'], tryHarder: true })).flatMap(({ isValid, text }) =>
      isValid ? text : [],
    ),
  )
}
