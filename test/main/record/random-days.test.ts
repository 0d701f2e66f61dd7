/** @module-tag slow */
// Random days of desks, copies, rescans, amendments, reopenings, crashes and laptop swaps, played on the real code
// beside a plain model of what each bidder meant. A bid differs from that only while a planted error is unmended.
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { solveRound } from '@main/studies/payments'
import { competingBook } from '@shared/auction/activity'
import { findAmendableBid, rentBeforeRaise } from '@shared/auction/amending'
import { amendmentWarnings } from '@shared/auction/amendment-warnings'
import { marketOf } from '@shared/auction/designs/market'
import { deskDataOf, desksStillOut, mainDeskOf, newDeskCopy } from '@shared/auction/desks'
import { createdAuction, evolve } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { pageDataOf } from '@shared/auction/page'
import { slipBids } from '@shared/auction/standing'
import { validateEvent } from '@shared/auction/validation'
import { changesToHandOn } from '@shared/bids/admission'
import { writeCode } from '@shared/bids/bid-code'
import { sheetFor } from '@shared/bids/desk'
import { refreshedSheet, isFilled, judgeSheet, withAllRaised } from '@shared/bids/desk-sheet'
import { deskFileOf, hasEnded, EMPTY_INTAKE, secondDeskOf } from '@shared/bids/second-desk'
import { suspectsAmong } from '@shared/bids/warnings'
import { spaceByIds } from '@shared/building/space'
import { entryOf, isWorthRecording, judgeFiles, withoutSuspects } from '@shared/import/tables/bid-rows'
import { codeLines } from '@shared/import/tables/code-rows'
import { formatsFor } from '@shared/messages'
import { NO_SEARCH_LIMITS, terms } from '../../support/auctions'
import { BIDDERS, laptops } from '../../support/laptops'

const FORMATS = formatsFor('en')
const STEP = 50
const KEYS = BIDDERS.flatMap((bidder) => ['A', 'B'].map((lot) => bidder + lot))
const keyOf = ({ bidder, lots }) => bidder + lots[0]
const termsFor = ([bidder, lot], rent) => terms(bidder, lot, rent)
const reason = 'A clerk’s error'
const seen = new Set()

beforeAll(() => vi.useFakeTimers({ toFake: ['Date'] }))
afterAll(() => vi.useRealTimers())

async function newDay() {
  const world = await laptops()
  const auction = () => world.file().auction()
  const round = () => auction().rounds.at(-1)
  const spaceOf = (key) => spaceByIds(auction().building, [key[1]])
  const rentIn = (book, key) => book.get(key[0])?.find(({ space }) => space.key === key[1])?.rent / 100 || undefined

  /** In euros: what each bidder has bid, and what that was when each round opened. */
  const meant = new Map()
  const openings = [new Map()]
  /** The planted errors that stand; and those that stood when the round opened, and were not mended in it. */
  const wrong = new Map()
  let wrongAtClose = new Map()
  /** What is on paper, on phones and on sticks. It outlives every correction. */
  const slips = new Map()
  const codes = []
  const desks = []
  const files = []
  let leftOpen

  const deliver = (intents) => intents.forEach((rent, key) => meant.set(key, Math.max(rent, meant.get(key) ?? 0)))
  const mainDesk = () => mainDeskOf(auction(), async (event) => world.record(event))
  const deskOf = (desk) => secondDeskOf(pageDataOf(auction()), desk.data, desk.taken, (taken) => (desk.taken = taken))
  const openDesks = () => desks.filter(({ data, taken }) => data.round === round().number && !hasEnded(taken, data))
  const pick = (list, n) => list[n % list.length]

  /** As the clerk's Enter. Where the desk refuses or asks, he records nothing and sends the bidder back. */
  function submit(desk, sheet, intents) {
    const services = desk ? deskOf(desk) : mainDesk()
    const verdicts = judgeSheet(services.bidding, sheet).filter(Boolean)
    for (const { code } of verdicts) seen.add(code)
    if (verdicts.some(({ code }) => code) || suspectsAmong(auction().building, verdicts, null).length > 0) return false
    void services.record(sheet.bidder, changesToHandOn(verdicts), sheet.code)
    if (desk) intents.forEach((rent, key) => desk.intents.set(key, Math.max(rent, desk.intents.get(key) ?? 0)))
    else deliver(intents)
    return true
  }
  function raiseAll(desk, sheet, isTyped = false) {
    const raised = withAllRaised(sheet, (desk ? deskOf(desk) : mainDesk()).rightsOf(sheet.bidder), FORMATS)
    const keys = raised.lines.filter((line, i) => line !== sheet.lines[i]).map(({ standing }) => keyOf(standing))
    const lines = raised.lines.map((line, i) =>
      isTyped && line !== sheet.lines[i] ? { ...line, madeFrom: undefined } : line,
    )
    submit(desk, { ...raised, lines }, new Map(keys.map((key) => [key, openings.at(-1).get(key) + STEP])))
  }
  function type(key, rent, intents) {
    const sheet = sheetFor(mainDesk(), key[0], FORMATS).value
    const at = sheet.lines.findIndex(({ lots }) => lots === key[1])
    const lines = sheet.lines.with(at, { ...sheet.lines.at(at), lots: key[1], rent: String(rent) })
    return submit(undefined, { ...sheet, lines }, intents)
  }
  /** Staff who know of an error in this round set it right. */
  function correct(key) {
    const place = { bidder: key[0], lots: [key[1]], reason }
    const rent = meant.get(key)
    const isRaised = rentIn(round().book, key) !== rentIn(round().openingBook, key)
    if (rentIn(round().book, key) === rent) return
    if (isRaised) world.record({ type: 'bid-struck', ...place })
    if (rent !== rentIn(round().openingBook, key)) world.record({ type: 'bids-entered', bids: [termsFor(key, rent)] })
  }
  function amend(key, rent, undoesRaise) {
    const bid = findAmendableBid(auction(), key[0], spaceOf(key))
    if (bid.rent === rent * 100) return []
    const to = undoesRaise ? rentBeforeRaise(auction(), bid) : rent * 100
    const event = { type: 'bid-amended', bidder: key[0], lots: [key[1]], rent: to, was: bid.rent, undoesRaise, reason }
    const warnings = amendmentWarnings(auction(), bid, event).map(({ code }) => code)
    world.record(event)
    for (const code of [...warnings, undoesRaise && 'undone']) seen.add(code)
    return warnings
  }
  function mend(a) {
    const [key, error] = pick([...wrong], a) ?? []
    if (!key) return
    wrong.delete(key)
    const isLastRaise = error.phantom === rentIn(competingBook(auction()), key)
    if (round().closed) return amend(key, meant.get(key), (isLastRaise && error.after === meant.get(key)) || undefined)
    if (error.round === round().number) return correct(key)
    const asked = amend(key, openings.at(-1).get(key))
    if (asked.length > 0 || error.isMendedInPart) correct(key)
  }

  const whileOpen = {
    type(a, b) {
      const key = pick(KEYS, a)
      const before = meant.get(key)
      const rent = (before ?? 900) + 100
      const error = pick([0, 0, 90, -30, 'phantom'], b)
      if (wrong.has(key) || (error === 'phantom' && !before)) return
      const isPhantom = error === 'phantom'
      const isTaken = type(key, isPhantom ? rent : rent + error, new Map(isPhantom ? [] : [[key, rent]]))
      if (isTaken && error) wrong.set(key, { round: round().number, phantom: isPhantom && rent, after: before })
    },
    printSlip: (a) =>
      slips.set(pick(BIDDERS, a), {
        round: round().number,
        bids: slipBids(auction(), round().number, pick(BIDDERS, a)),
      }),
    makeCode(a, b) {
      const bidder = pick(BIDDERS, a)
      const slip = slips.get(bidder)
      if (!slip) return
      const more = pick([20, 60, 150, 300], b)
      const own = slip.bids.filter(({ frozen }) => !frozen)
      const bids = own.map((bid) => ({ ...bid, rent: bid.rent + 100 * more, madeFrom: bid.rent }))
      const text = writeCode(auction().building, { kind: 'sheet', round: slip.round, bidder, bids })
      codes.push({
        text,
        intents: new Map(own.map((bid) => [keyOf(bid), openings[slip.round - 1].get(keyOf(bid)) + more])),
      })
    },
    scan(a, b) {
      const code = pick(codes.slice(-4), a)
      const desk = pick([undefined, ...openDesks()], b)
      const sheet = code && sheetFor(desk ? deskOf(desk) : mainDesk(), code.text, FORMATS)
      if (sheet?.ok) submit(desk, sheet.value, code.intents)
      else seen.add(sheet?.problems[0].key)
    },
    raiseAll(a, b) {
      const desk = pick([undefined, ...openDesks()], b)
      raiseAll(desk, sheetFor(desk ? deskOf(desk) : mainDesk(), pick(BIDDERS, a), FORMATS).value)
    },
    /** The clerk of a second desk types the step that his copy shows. */
    typeStep(a, b) {
      const desk = pick(openDesks(), b)
      const sheet = desk && sheetFor(deskOf(desk), pick(BIDDERS, a), FORMATS).value
      if (sheet) raiseAll(desk, sheet, true)
    },
    leaveSheet(a) {
      const sheet =
        leftOpen?.round === round().number &&
        refreshedSheet(leftOpen.sheet, mainDesk().slipOf(leftOpen.sheet.bidder), FORMATS)
      if (sheet && !sheet.lines.some(isFilled)) raiseAll(undefined, sheet)
      leftOpen = { round: round().number, sheet: sheetFor(mainDesk(), pick(BIDDERS, a), FORMATS).value }
    },
    saveCopy() {
      const event = newDeskCopy(auction())
      desks.push({ data: deskDataOf(auction(), event), taken: EMPTY_INTAKE, intents: new Map(), isIn: false })
      world.record(event)
    },
    saveFile(a, b) {
      const desk = pick(openDesks(), a)
      if (!desk) return
      const isLast = b % 2 === 0
      const { text, taken } = deskFileOf(auction().building, desk.data, desk.taken, isLast)
      desk.taken = taken
      // Some are pasted together on the way.
      files.push({
        text: b % 3 ? text : text.replace(/(SOLID\w+)\r\n(?=S)/g, '$1 '),
        desk,
        isLast,
        intents: new Map(desk.intents),
      })
    },
    importFile(a) {
      const file = pick(
        files.filter(({ desk }) => desk.data.round === round().number),
        a,
      )
      if (!file) return
      const judged = withoutSuspects(
        judgeFiles(auction(), [{ name: 'codes.txt', sha256: '', rows: [], codes: codeLines(file.text) }])[0],
      )
      const intents = new Map(file.intents)
      judged.verdicts.forEach(({ code }, i) => {
        const { bidder, lots } = judged.file.rows[i].cells
        if (code) intents.delete(bidder + lots)
        seen.add(code && `${code} in a file`)
      })
      const event = entryOf(judged, 'en')
      if (isWorthRecording(event)) world.record(event)
      deliver(intents)
      file.desk.isIn ||= file.isLast
    },
    mend,
    /** An error is mended while a copy is out, and that bidder then comes to its desk. */
    mendBehindCopy(a, b) {
      const [key] = pick([...wrong], a) ?? []
      if (!key) return
      whileOpen.saveCopy()
      mend(a)
      const desk = desks.at(-1)
      raiseAll(desk, sheetFor(deskOf(desk), key[0], FORMATS).value, b % 2 === 0)
      whileOpen.saveFile(openDesks().length - 1, b)
      whileOpen.importFile(files.filter((file) => file.desk.data.round === round().number).length - 1)
    },
    close() {
      const { number } = round()
      const out = desks.filter(({ data, isIn }) => data.round === number && !isIn)
      expect(desksStillOut(auction(), number)).toHaveLength(out.length)
      if (number === 4) return
      world.record({ type: 'round-closed', round: number })
      const outcome = solveRound(marketOf(auction(), round()), NO_SEARCH_LIMITS)
      world.file().append([
        { type: 'round-solved', round: number, outcome },
        { type: 'round-published', round: number },
      ])
      wrongAtClose = new Map([...wrong].filter(([, error]) => error.round < number))
    },
  }
  const betweenRounds = {
    mend,
    reopen() {
      world.record({ type: 'round-reopened', round: round().number, reason })
      for (const [key, error] of wrongAtClose) wrong.set(key, wrong.get(key) ?? { ...error, isMendedInPart: true })
      seen.add('reopened')
    },
    open() {
      world.record(openingOf(auction()))
      openings.push(new Map(meant))
      for (const i of BIDDERS.keys()) whileOpen.printSlip(i)
    },
  }
  const atAnyTime = {
    crash: () => world.crash(),
    async swap(a) {
      if (world.files.length < 3) await world.swap()
      if (a % 2) expect(await world.takingEntries()).toEqual([world.files.at(-1)])
    },
    async useOldLaptop(a, b) {
      const old = pick(world.files.slice(0, -1), a)
      if (!old) return
      const hasStick = b % 2 === 0
      const event = { type: 'stationery-saved', stationery: { landlord: `Step ${a}`, address: '', clauses: {} } }
      const cannotKnow = !hasStick && !world.hasSeenStick(old)
      expect(await world.visit(old, hasStick, () => world.attempt(event).ok)).toBe(cannotKnow)
      seen.add(cannotKnow && 'diverged')
      const choose = () => world.record({ type: 'copy-chosen', over: world.file().conflict().over, reason })
      if (b % 3 === 0) {
        await world.visit(old, true, choose)
        expect(await world.takingEntries()).toEqual([old])
        choose()
        seen.add('chosen')
      }
      expect(await world.takingEntries()).toEqual([world.files.at(-1)])
    },
  }
  const OPEN =
    'type type type printSlip makeCode makeCode scan scan scan raiseAll raiseAll typeStep leaveSheet saveCopy saveFile saveFile importFile importFile mend mendBehindCopy close'
  const choices = () => (round().closed ? 'mend reopen open open' : OPEN).split(' ')
  return {
    async step([n, a, b]) {
      const name = n < 30 ? pick(Object.keys(atAnyTime), n) : pick(choices(), n)
      await { ...whileOpen, ...betweenRounds, ...atAnyTime }[name](a, b)
      const book = round().closed ? competingBook(auction()) : round().book
      const right = KEYS.filter((key) => !wrong.has(key))
      expect(
        right.map((key) => [key, rentIn(book, key)]),
        `after ${name}`,
      ).toEqual(right.map((key) => [key, meant.get(key)]))
    },
    /** The record must pass the rules again, as in `verify`. */
    judgeAgain() {
      const [created, ...events] = world
        .file()
        .entries()
        .map(({ event }) => event)
      events.reduce((before, event) => {
        expect(validateEvent(before, event)).toEqual([])
        return evolve(before, event)
      }, createdAuction(created))
    },
    end: () => world.close(),
  }
}

test('no bid differs from what its bidder meant unless staff were asked, and one file alone takes entries', async () => {
  const number = fc.noBias(fc.nat(999))
  const day = fc.array(fc.tuple(number, number, number), { minLength: 150, maxLength: 150 })
  const property = fc.asyncProperty(day, async (steps) => {
    const played = await newDay()
    try {
      for (const step of steps) await played.step(step)
      played.judgeAgain()
    } finally {
      await played.end()
    }
  })
  await fc.assert(property, {
    seed: Number(process.env.SOLIDS_SEED ?? 26),
    numRuns: Number(process.env.SOLIDS_DAYS ?? 40),
    endOnFailure: true,
  })
  const met = [
    'stale-amount',
    'stale-amount in a file',
    'desk.takenBefore',
    'desk.olderCode',
    'stays-raised',
    'must-bid',
    'undone',
    'reopened',
    'chosen',
    'diverged',
  ]
  expect(met.filter((kind) => !seen.has(kind))).toEqual([])
})
