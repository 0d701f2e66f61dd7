import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { base64 } from '@scure/base'
import { PAGE_DATA_ID, type PageData } from '@shared/bids/page-data'
import { LANGUAGES, message, say } from '@shared/messages'
import { BIDDER_PAGE_FOLDER } from '../system/paths'

/** A command recognises a bidder's page by this start, and overwrites no other file. */
export const PAGE_START = '<!doctype html><!-- Solids Auctioneer -->'

/**
 * The bidder's page as one file. It needs nothing from outside, and its content security policy lets it send nothing.
 */
export function bidderPageOf(data: PageData): string {
  const readBuiltFile = (name: string): string => readFileSync(join(BIDDER_PAGE_FOLDER, name), 'utf8')
  const script = readBuiltFile('page.js').replace(/<(?=\/script|!--)/gi, '\\x3c')
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${base64.encode(createHash('sha256').update(script).digest())}'`,
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    "form-action 'none'",
    "base-uri 'none'",
  ]
  return `${PAGE_START}
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<link rel="icon" href="data:,">
<title>Solids</title>
<style>${readBuiltFile('page.css')}</style>
</head>
<body>
<div id="root"><p style="padding:1em">${LANGUAGES.map((language) => say(language, message('page.needsBrowser'))).join('<br><br>')}</p></div>
<script type="application/json" id="${PAGE_DATA_ID}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
<!-- ${readBuiltFile('licences.txt').replace(/--(?=!?>)/g, '- -')} -->
</body>
</html>
`
}
