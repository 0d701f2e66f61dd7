// Preferences, ceilings and priorities of three more bidders on lots C and D, beside a plain model of the rules.
import { expect } from 'vitest'
import { deskDataOf, mainDeskOf, newDeskCopy } from '@shared/auction/desks'
import { marketOf } from '@shared/auction/designs/market'
import { pageDataOf } from '@shared/auction/page'
import { changesToHandOn } from '@shared/bids/admission'
import { sheetFor } from '@shared/bids/desk'
import { judgeSheet } from '@shared/bids/desk-sheet'
import { deskFileOf, EMPTY_INTAKE, secondDeskOf } from '@shared/bids/second-desk'
import { entryOf, isWorthRecording, judgeFiles } from '@shared/import/tables/bid-rows'
import { codeLines } from '@shared/import/tables/code-rows'
import { formatsFor } from '@shared/messages'
import { bruteForce } from '../brute-force'
import { INSTRUCTING_BIDDERS, pick } from './laptops'

const FORMATS = formatsFor('en')
const STEP = 50
const KEYS = INSTRUCTING_BIDDERS.flatMap((bidder) => ['C', 'D'].map((lot) => bidder + lot))
const reason = 'A clerk’s error'

export function instructions(world, seen) {
  const { auction } = world
  const round = () => auction().rounds.at(-1)
  const hasQueue = auction().building.setup.auction.ties === 'queue'

  /** For each round and bid, in euros: how it opened, and how it stood after each step. */
  const rounds = [{ opening: new Map(), steps: new Map() }]
  const priorities = new Map()
  /** A published round keeps the priorities that it was solved with. */
  let prioritiesOfRound = new Map()
  let checkedOutcome
  const standing = (key, { opening, steps } = rounds.at(-1)) => steps.get(key)?.at(-1) ?? opening.get(key)
  function atClose(key, index) {
    const bid = standing(key, rounds[index])
    const opening = rounds[index].opening.get(key)
    const hasWon = auction().rounds[index - 1]?.outcome.winners.some(({ bidder }) => bidder === key[0])
    if (!opening || opening.frozen || hasWon) return bid
    const rent = Math.max(bid.rent, Math.min(opening.rent + STEP, bid.ceiling))
    if (rent > bid.rent) seen.add(rent < opening.rent + STEP ? 'ceiling reached' : 'raised by a ceiling')
    return { ...bid, rent, frozen: rent < opening.rent + STEP }
  }
  function addStep(key, change) {
    const before = standing(key)
    const after = { ceiling: 0, frozen: false, ...before, ...change }
    const { steps } = rounds.at(-1)
    if (JSON.stringify(after) !== JSON.stringify(before)) steps.set(key, [...(steps.get(key) ?? []), after])
  }

  async function typeAt(desk, key, change) {
    const sheet = sheetFor(desk, key[0], FORMATS).value
    const at = sheet.lines.findIndex(({ lots }) => lots === key[1])
    const typed = Object.fromEntries(Object.entries(change).map(([field, value]) => [field, String(value)]))
    const lines = sheet.lines.with(at, { ...sheet.lines.at(at), lots: key[1], ...typed })
    const verdicts = judgeSheet(desk.bidding, { ...sheet, lines }).filter(Boolean)
    expect(verdicts.filter(({ code }) => code)).toEqual([])
    await desk.record(key[0], changesToHandOn(verdicts))
    addStep(key, change)
  }
  /** A first bid, or else a raise, a preference, a ceiling or the dropping of one. */
  function changeOf(key, b) {
    const bid = standing(key)
    const ceiling = (bid?.rent ?? 900) + pick([20, 50, 130, 400], b >> 3)
    const preference = hasQueue ? { preference: 1 + ((b >> 3) % 3) } : { ceiling }
    if (!bid) return { rent: 900, ...pick([{}, preference, { ceiling }, { ceiling }], b) }
    const raises = bid.frozen ? [] : [{ rent: bid.rent + 20 }, { rent: bid.rent + STEP, ...(hasQueue && preference) }]
    return pick([preference, { ceiling }, { ceiling }, { ceiling: 0 }, ...raises], b)
  }
  const whileOpen = {
    async atMainDesk(a, b) {
      const key = pick(KEYS, a)
      const desk = mainDeskOf(auction(), (event) => world.record(event))
      await typeAt(desk, key, changeOf(key, b))
    },
    /** A bidder comes twice to a second desk, which saves a file in between. Only its last file is imported. */
    async atSecondDesk(a, b) {
      const key = pick(KEYS, a)
      const stepsBefore = rounds.at(-1).steps.get(key) ?? []
      const data = deskDataOf(auction(), newDeskCopy(auction()))
      let file = { taken: EMPTY_INTAKE }
      let hasGivenCeiling = false
      for (const n of [b, a]) {
        const desk = secondDeskOf(pageDataOf(auction()), data, file.taken, (taken) => (file = { taken }))
        const change = changeOf(key, n)
        hasGivenCeiling ||= 'ceiling' in change
        await typeAt(desk, key, change)
        file = deskFileOf(auction().building, data, file.taken, false)
      }
      const meant = standing(key)
      rounds.at(-1).steps.set(key, stepsBefore)
      const isOvertaken = hasGivenCeiling && meant.ceiling < meant.rent
      addStep(key, isOvertaken ? { ...meant, ceiling: 0 } : meant)
      const [judged] = judgeFiles(auction(), [{ name: 'codes.txt', sha256: '', rows: [], codes: codeLines(file.text) }])
      const event = entryOf(judged, 'en')
      // The same code again is skipped, since it would undo what was corrected since.
      if (judged.verdicts.length === 0) rounds.at(-1).steps.set(key, stepsBefore)
      expect(event.file.refused).toEqual([])
      if (isWorthRecording(event)) await world.record(event)
    },
    async strike(a) {
      const key = pick(KEYS, a)
      const steps = rounds.at(-1).steps.get(key) ?? []
      if (steps.length === 0 || JSON.stringify(steps.at(-1)) === JSON.stringify(rounds.at(-1).opening.get(key))) return
      await world.record({ type: 'bid-struck', bidder: key[0], lots: [key[1]], reason })
      const struck = steps.pop()
      if (struck.rent === standing(key)?.rent) seen.add('instructions struck')
    },
    async amend(a, b) {
      const key = pick(KEYS, a)
      const { opening, steps } = rounds.at(-1)
      const was = opening.get(key)
      if (!was) return
      const rent = was.rent + pick([-30, 30], b)
      await world.record({
        type: 'bid-amended',
        bidder: key[0],
        lots: [key[1]],
        rent: 100 * rent,
        was: 100 * was.rent,
        reason,
      })
      opening.set(key, { ...was, rent })
      const oldSteps = steps.get(key) ?? []
      steps.delete(key)
      for (const step of oldSteps)
        addStep(key, { ...step, rent: step.rent > Math.max(rent, was.rent) ? step.rent : rent })
      if (was.ceiling > rent) seen.add('amended under a ceiling')
    },
  }
  async function changePriority(a, b) {
    const registered = auction().bidders.find(pick(INSTRUCTING_BIDDERS, a))
    const priority = pick([undefined, 3, 7.5], b)
    if (!hasQueue || priority === registered.priority) return
    const event = { type: 'bidders-registered', bidders: [{ ...registered, priority }] }
    expect((await world.attempt(event)).ok).toBe(false)
    if ((await world.attempt({ ...event, reason })).ok) priorities.set(registered.id, priority)
  }

  function checkWinners() {
    const { outcome } = round()
    if (!hasQueue || !outcome || JSON.stringify(outcome) === checkedOutcome) return
    checkedOutcome = JSON.stringify(outcome)
    const market = marketOf(auction(), round())
    const all = market.bidders.all.map((each) => ({ ...each, priority: prioritiesOfRound.get(each.id) }))
    expect(outcome).toMatchObject(bruteForce({ ...market, bidders: { ...market.bidders, all } }))
    seen.add('queue')
  }
  return {
    async step(n, a, b) {
      if (n % 11 === 0) return changePriority(a, b)
      const names = ['atMainDesk', 'atMainDesk', 'atMainDesk', 'atSecondDesk', 'strike', 'amend']
      if (!round().closed) await whileOpen[pick(names, n >> 2)](a, b)
    },
    check(after) {
      const index = round().number - 1
      if (index === rounds.length || !round().published) prioritiesOfRound = new Map(priorities)
      if (index === rounds.length) {
        const closedBids = KEYS.filter((key) => standing(key)).map((key) => [key, atClose(key, index - 1)])
        rounds.push({ opening: new Map(closedBids), steps: new Map() })
      }
      const book = round().closed ?? round().book
      const recorded = (key) => {
        const bid = book.get(key[0])?.find(({ space }) => space.key === key[1])
        return (
          bid && {
            rent: bid.rent / 100,
            ceiling: (bid.ceiling ?? 0) / 100,
            preference: bid.preference,
            frozen: bid.frozen,
          }
        )
      }
      const modelled = (key) => (round().closed ? atClose(key, index) : standing(key))
      expect(KEYS.map(recorded), after).toEqual(KEYS.map(modelled))
      checkWinners()
    },
  }
}
