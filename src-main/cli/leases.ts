import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { replay } from '@shared/auction/evolve'
import { datesOf, leaseTermsOf, signedTermsOf } from '@shared/auction/letting/lease-terms'
import { holdingsOf, lastRound, lettingOf } from '@shared/auction/letting/letting'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, EventOf } from '@shared/auction/state/events'
import { MAX_TEMPLATE_BYTES, type LeaseChoice } from '@shared/auction/state/stationery'
import { assertDefined } from '@shared/basics/assert'
import { fileNamesFor } from '@shared/basics/file-name'
import { recipientsOf } from '@shared/documents/kinds'
import { templateFor, usesIn } from '@shared/documents/tenancy'
import { startsWith } from '@shared/import/text'
import { message, say, type Language, type Message } from '@shared/messages'
import { exampleFor, keepingOf, leasesFor, whenLeasesCanBeMade } from '../service/leases'
import { onDisk, readInput, writeNew, writeOver } from '../system/disk'
import { readTemplate } from '../word/template'
import { checkOutput, issue, readToShow, type RecordFlags } from './files'
import { answer, EXIT, language, must, Refused, t, tell } from './terminal'

interface Flags extends RecordFlags {
  readonly template?: readonly string[]
  readonly out?: string
  readonly example?: string
  readonly bidder?: string
  readonly lang?: Language
  readonly reason?: string
}

const isZip = (old: Buffer): boolean => startsWith(old, 0x50, 0x4b)

/** `USE=FILE`, or a file alone, whose name may have an equals sign too. */
function templateNamed({ building: { uses, labels } }: Auction, text: string): { use?: string; path: string } {
  const at = text.indexOf('=')
  if (at < 0 || existsSync(text)) return { path: text }
  const name = text.slice(0, at)
  const use = uses.find(name)
  if (!use)
    throw new Refused([message('lease.unknownUse', { use: name, choices: uses.all.map(({ id }) => labels.use(id)) })])
  return { use: use.id, path: text.slice(at + 1) }
}

/** The files of the command line take the place of those that are kept. */
async function keeping(
  auction: Auction,
  given: readonly string[],
): Promise<{ events: AuctionEvent[]; warnings: Message[] }> {
  const added: EventOf<'template-added'>[] = []
  const leases: LeaseChoice[] = []
  const warnings: Message[] = []
  for (const { use, path } of given.map((text) => templateNamed(auction, text))) {
    if (leases.some((each) => each.use === use)) throw new Refused([message('lease.twice', { file: path })])
    const read = must(await readTemplate(auction, path, must(readInput(path, MAX_TEMPLATE_BYTES))))
    added.push(read.added)
    leases.push({ use, template: read.added.id })
    warnings.push(...read.warnings)
  }
  const dropped = (auction.stationery.leases ?? []).filter(
    (old) => !leases.some(({ use, template }) => use === old.use || template === old.template),
  )
  const names = dropped.map(({ template }) => assertDefined(auction.templates[template]).name)
  if (names.length > 0) warnings.push(message('lease.dropped', { names }))
  return { events: keepingOf(auction, added, leases), warnings }
}

/** A new version, on the same dates, for each holder whose lease was issued from another Word file than is now his. One who has signed needs a reason from staff. */
function newVersions(auction: Auction, { bidder, reason }: Flags): EventOf<'terms-set'>[] {
  return recipientsOf(auction, lastRound(auction), 'contracts', bidder).flatMap(({ id }) => {
    const terms = leaseTermsOf(auction, id)
    const template = templateFor(auction.stationery, usesIn({ placements: holdingsOf(auction, id) })[0])
    const isOther = terms.lease && template && template !== terms.lease.template
    if (!isOther || (signedTermsOf(auction, id) && reason === undefined)) return []
    return {
      type: 'terms-set' as const,
      bidder: id,
      ...datesOf(auction, terms),
      reason: reason ?? t('lease.otherFile'),
    }
  })
}

export async function leases(path: string, flags: Flags): Promise<number> {
  const { out, example, template, lang } = flags
  const { auction: recorded, entries } = await readToShow(path)
  if (example !== undefined) {
    must(writeNew(example, await exampleFor(recorded, lang ?? language)))
    await answer({ files: [example], warnings: [] }, () => [t('cli.written', { file: example })])
    return EXIT.done
  }
  if (out === undefined) throw new Refused([message('lease.needsOut')])
  must(whenLeasesCanBeMade(recorded, entries))
  const kept = template ? await keeping(recorded, template) : { events: [], warnings: [] }
  const versions = template ? newVersions(replay(kept.events, recorded), flags) : []
  const events = [...kept.events, ...versions]
  const auction = replay(events, recorded)
  const order = { bidder: flags.bidder, language: lang ?? language, forced: lang !== undefined }
  const made = must(await leasesFor(auction, entries, order))
  const files = fileNamesFor(made.files.map(({ name }) => name)).map((name) => join(out, `${name}.docx`))
  const write = (): void => {
    must(onDisk(out, () => mkdirSync(out, { recursive: true })))
    for (const file of files) checkOutput(file, isZip)
    for (const [i, { bytes }] of made.files.entries()) must(writeOver(assertDefined(files[i]), bytes))
  }
  const unnoted = await issue(path, [...events, made.issued ?? []].flat(), flags, write)
  const stale = fileNamesFor([...lettingOf(auction).declined])
    .map((name) => join(out, `${name}.docx`))
    .filter(existsSync)
  const warnings = [
    ...kept.warnings,
    ...(versions.length > 0 ? [message('lease.newVersions', { bidders: versions.map(({ bidder }) => bidder) })] : []),
    ...made.warnings,
    ...stale.map((file) => message('lease.stale', { file })),
    ...unnoted,
  ].map((warning) => say(language, warning))
  tell(...warnings)
  await answer({ files, warnings }, () => files.map((file) => t('cli.written', { file })))
  return EXIT.done
}
