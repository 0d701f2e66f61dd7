import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { replay } from '@shared/auction/evolve'
import { datesOf, leaseTermsOf, signedTermsOf } from '@shared/auction/letting/lease-terms'
import { holdingsOf, lettingOf } from '@shared/auction/letting/letting'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, EventOf } from '@shared/auction/state/events'
import { MAX_TEMPLATE_BYTES, type LeaseChoice } from '@shared/auction/state/stationery'
import { assertDefined } from '@shared/basics/assert'
import { fileNamesFor } from '@shared/basics/file-name'
import { compareText } from '@shared/basics/lists'
import { templateFor, usesIn } from '@shared/documents/tenancy'
import { startsWith } from '@shared/import/text'
import { message, say, type Language, type Message } from '@shared/messages'
import {
  exampleLeaseFor,
  templateEvents,
  leaseRecipients,
  leaseSource,
  fillLeases,
  checkLeasesCanBeMade,
  type Leases,
} from '../service/leases'
import { onDisk, readInput } from '../system/disk'
import { writeNew, writeOver } from '../system/whole-files'
import { readTemplate } from '../word/template'
import { checkOutput, issueFrom, readToShow, type RecordFlags } from './files'
import { answer, EXIT, language, must, Refused, t, tell } from './terminal'

interface LeasesFlags extends RecordFlags {
  readonly template?: readonly string[]
  readonly out?: string
  readonly example?: string
  readonly bidder?: string
  readonly lang?: Language
  readonly reason?: string
}

const isZip = (old: Buffer): boolean => startsWith(old, 0x50, 0x4b)

/** `USE=FILE`, or a file alone, whose name may have an equals sign too. */
function parseTemplateFlag({ building: { uses, labels } }: Auction, text: string): { use?: string; path: string } {
  const equalsAt = text.indexOf('=')
  if (equalsAt < 0 || existsSync(text)) return { path: text }
  const name = text.slice(0, equalsAt)
  const use = uses.find(name)
  if (!use)
    throw new Refused([message('lease.unknownUse', { use: name, choices: uses.all.map(({ id }) => labels.use(id)) })])
  return { use: use.id, path: text.slice(equalsAt + 1) }
}

/** Reads the Word files of the command line, which take the place of those that the record has. */
async function readTemplates(
  auction: Auction,
  templateFlags: readonly string[],
): Promise<{ added: EventOf<'template-added'>[]; choices: LeaseChoice[]; warnings: Message[] }> {
  const added: EventOf<'template-added'>[] = []
  const leases: LeaseChoice[] = []
  const warnings: Message[] = []
  for (const { use, path } of templateFlags.map((text) => parseTemplateFlag(auction, text))) {
    if (leases.some((each) => each.use === use)) throw new Refused([message('lease.twice', { file: path })])
    const wordFile = must(await readTemplate(auction, path, must(readInput(path, MAX_TEMPLATE_BYTES))))
    added.push(wordFile.added)
    leases.push({ use, template: wordFile.added.id })
    warnings.push(...wordFile.warnings)
  }
  const droppedChoices = (auction.stationery.leases ?? []).filter(
    (old) => !leases.some(({ use, template }) => use === old.use || template === old.template),
  )
  const names = droppedChoices.map(({ template }) => assertDefined(auction.templates[template]).name)
  if (names.length > 0) warnings.push(message('lease.dropped', { names }))
  return { added, choices: leases, warnings }
}

/**
 * A new version, on the same dates, for each holder whose lease was issued from another Word file than is now his. A
 * holder who has signed gets one only where staff give a reason.
 */
function newVersions(auction: Auction, { bidder, reason }: LeasesFlags): EventOf<'terms-set'>[] {
  return leaseRecipients(auction, bidder).flatMap(({ id }) => {
    const terms = leaseTermsOf(auction, id)
    const template = templateFor(auction.stationery, usesIn({ placements: holdingsOf(auction, id) })[0])
    const hasOtherTemplate = terms.lease && template && template !== terms.lease.template
    if (!hasOtherTemplate || (signedTermsOf(auction, id) && reason === undefined)) return []
    return {
      type: 'terms-set' as const,
      bidder: id,
      ...datesOf(auction, terms),
      reason: reason ?? t('lease.otherFile'),
    }
  })
}

export async function leases(path: string, flags: LeasesFlags): Promise<number> {
  const { out, example, template, lang } = flags
  const record = await readToShow(path)
  const { auction: recordedAuction, entries } = record
  if (example !== undefined) {
    must(writeNew(example, await exampleLeaseFor(recordedAuction, lang ?? language)))
    await answer({ files: [example], warnings: [] }, () => [t('cli.written', { file: example })])
    return EXIT.done
  }
  if (out === undefined) throw new Refused([message('lease.needsOut')])
  must(checkLeasesCanBeMade(recordedAuction, entries))
  const wordFiles = template && (await readTemplates(recordedAuction, template))
  let versions: EventOf<'terms-set'>[] = []
  const changes = (before: Auction): AuctionEvent[] => {
    if (!wordFiles) return []
    const events = templateEvents(before, wordFiles.added, wordFiles.choices)
    versions = newVersions(replay(events, before), flags)
    return [...events, ...versions]
  }
  const pathsFor = (ids: readonly string[]): string[] => fileNamesFor(ids).map((name) => join(out, `${name}.docx`))
  const checkOutputs = (draft: Leases): void => {
    must(onDisk(out, () => mkdirSync(out, { recursive: true })))
    for (const file of pathsFor(draft.leases.map(({ tenant }) => tenant.id).sort(compareText))) checkOutput(file, isZip)
  }
  const order = { bidder: flags.bidder, language: lang ?? language, forced: lang !== undefined }
  const issued = await issueFrom(record, { ...leaseSource(order), changes }, flags, checkOutputs)
  const filled = must(await fillLeases(issued))
  const files = pathsFor(filled.files.map(({ name }) => name))
  for (const [i, { bytes }] of filled.files.entries()) must(writeOver(assertDefined(files[i]), bytes))
  const staleFiles = pathsFor([...lettingOf(issued.auction).declined]).filter(existsSync)
  const warnings = [
    ...(wordFiles?.warnings ?? []),
    ...(versions.length > 0 ? [message('lease.newVersions', { bidders: versions.map(({ bidder }) => bidder) })] : []),
    ...filled.warnings,
    ...staleFiles.map((file) => message('lease.stale', { file })),
  ].map((warning) => say(language, warning))
  tell(...warnings)
  await answer({ files, warnings }, () => files.map((file) => t('cli.written', { file })))
  return EXIT.done
}
