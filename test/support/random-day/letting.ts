// Contracts, leases and offers, between changes of all that they are made from.
import { expect } from 'vitest'
import { leaseTermsOf, versionsOf } from '@shared/auction/letting/lease-terms'
import { holderOf, lettingOf } from '@shared/auction/letting/letting'
import { must } from '../auctions'
import { paragraph, readWord, run, wordFile } from '../word'
import { pick } from './laptops'

const reason = 'Op verzoek'
const CHOICES = `contract contract lease lease lease offer leaseWhileDateChanges oldVersion letterhead letterhead rename
  sign newVersion decline addTemplate wrongDate afterLostPassword`

export function letting(world, seen, people) {
  const { api, auction } = world
  const holder = (n) => pick(lettingOf(auction()).holdings.map(holderOf), n)
  const day = (n) => `2027-0${1 + (n % 9)}-01`
  const letterhead = (changes) => ({ type: 'stationery-saved', stationery: { ...auction().stationery, ...changes } })
  /** What each paper said when it was first made, and whom each version's contract and lease are between. */
  const made = new Map()

  function expectAsBefore(key, text) {
    seen.add(made.has(key) && `${key.split(' ')[0]} again`)
    if (!made.has(key)) made.set(key, text)
    expect(text, key).toBe(made.get(key))
  }
  function note(paper, bidder, text) {
    const version = /[Vv]ersie (\d+)/.exec(text)?.[1] ?? '1'
    expectAsBefore(`${paper} ${bidder} ${version}`, text)
    const parties = [/Verhuurder-\d+/, /\w+ \wmerk/].map((pattern) => pattern.exec(text)?.[0])
    if (paper !== 'offers') expectAsBefore(`parties ${bidder} ${version}`, parties.join())
  }
  function noteRefusal({ problems }) {
    for (const { key } of problems) seen.add(key)
  }
  async function print(kind, bidder, version = undefined) {
    const printed = bidder && (await api.printout({ kind, bidder, version, language: 'nl' }))
    if (!printed?.ok) return printed && noteRefusal(printed)
    const body = printed.value.slice(printed.value.lastIndexOf('</style>'))
    // A representative is no term, and his name goes when he is erased.
    note(kind, bidder, body.replace(/<script.*<\/script>|<[^>]*>|gemachtigde: [^·]*/gs, ' '))
  }
  async function lease(bidder, version = undefined) {
    const filled = bidder && (await api.leases({ bidder, version, language: 'nl' }))
    if (!filled?.ok) return filled && noteRefusal(filled)
    noteRefusal({ problems: filled.value.warnings })
    note('lease', bidder, (await readWord(Buffer.from(filled.value.files[0].base64, 'base64'))).text)
  }

  const steps = {
    contract: (a) => print('contracts', holder(a)),
    async lease(a) {
      if (!auction().stationery.leases) await steps.addTemplate(a)
      await lease(holder(a))
    },
    async offer(a) {
      const later = lettingOf(auction()).holdings.filter(({ by }) => by !== 'auction')
      await print('offers', pick(later.map(holderOf), a))
    },
    async leaseWhileDateChanges(a, b) {
      const making = lease(holder(a))
      await world.attempt(letterhead({ startDate: day(b) }))
      await making
      await lease(holder(a))
    },
    async oldVersion(a, b) {
      const bidder = holder(a)
      const terms = bidder && pick(versionsOf(auction(), bidder), b)
      if (terms?.contract) await print('contracts', bidder, terms.version)
      if (terms?.lease) await lease(bidder, terms.version)
    },
    letterhead: (a, b) => world.record(letterhead({ landlord: `Verhuurder-${a}`, startDate: day(b) })),
    rename: (a, b) => people.rename(holder(a), b),
    sign: (a) => holder(a) && world.attempt({ type: 'offer-signed', bidder: holder(a) }),
    newVersion: (a, b) =>
      holder(a) && world.record({ type: 'terms-set', bidder: holder(a), startDate: day(b), reason }),
    async decline(a) {
      if (holder(a)) await world.attempt({ type: 'offer-declined', bidder: holder(a), reason })
      must(await api.makeOffers(await world.head()))
      await steps.offer(a)
    },
    async afterLostPassword(a, b) {
      const again = pick([steps.contract, steps.lease, steps.offer], b)
      await again(a)
      await world.unlock()
      if (!world.password) await people.steps.password(1)
      await people.steps.losePassword(b)
      await people.steps.importAgain()
      await people.rename(holder(a), b)
      await again(a)
    },
    async addTemplate(a) {
      const text = `Model ${a}, versie {versie}: {verhuurder} en {huurder}, {adres_huurder}, per {ingangsdatum}`
      const bytes = await wordFile(paragraph(run(text)))
      must(await api.addTemplate(null, 'huur.docx', Buffer.from(bytes).toString('base64')))
    },
    async wrongDate(a, b) {
      const bidder = holder(a)
      const dates = pick([{ startDate: '0027-04-01' }, { startDate: day(0), answerBy: day(1) }], b)
      const version = bidder && leaseTermsOf(auction(), bidder).version
      const event = version ? { type: 'terms-set', bidder, ...dates, reason } : letterhead(dates)
      expect((await world.attempt(event)).ok).toBe(false)
    },
  }
  return { steps, choices: () => CHOICES.split(/\s+/) }
}
