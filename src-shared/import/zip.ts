import { Uint8ArrayReader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js'

export const IN_THIS_THREAD = { useWebWorkers: false }

/** The files in a zip archive, none of them unpacked yet. */
export async function zipEntriesOf(bytes: Uint8Array): Promise<FileEntry[]> {
  const entries = await new ZipReader(new Uint8ArrayReader(bytes), IN_THIS_THREAD).getEntries()
  return entries.filter((entry) => !entry.directory)
}
