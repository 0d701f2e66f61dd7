// On Node 20, pdf.js replaces these built-ins by slow ones of its own, which would slow every later test of the worker.
const BUILT_INS = [
  [Array.prototype, 'push'],
  [JSON, 'parse'],
  [JSON, 'stringify'],
].map(([owner, name]) => ({ owner, name, original: owner[name] }))

export const { getDocument, OPS } = await import('pdfjs-dist/legacy/build/pdf.mjs')
await import('pdfjs-dist/legacy/build/pdf.worker.mjs')
for (const { owner, name, original } of BUILT_INS) owner[name] = original
