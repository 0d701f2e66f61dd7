// Desks, codes, rescans, errors, amendments and reopenings, beside a plain model of what each bidder meant.
import { expect } from 'vitest'
import { competingBook } from '@shared/auction/activity'
import { findAmendableBid, rentBeforeRaise } from '@shared/auction/amending'
import { amendmentWarnings } from '@shared/auction/amendment-warnings'
import { raiseAnew, returningBid } from '@shared/auction/corrections'
import { deskDataOf, desksStillOut, mainDeskOf, newDeskCopy } from '@shared/auction/desks'
import { openingOf } from '@shared/auction/opening'
import { pageDataOf } from '@shared/auction/page'
import { slipBids } from '@shared/auction/standing'
import { changesToHandOn } from '@shared/bids/admission'
import { identityOf } from '@shared/bids/bid'
import { writeCode } from '@shared/bids/bid-code'
import { sheetFor } from '@shared/bids/desk'
import { refreshedSheet, isFilled, judgeSheet, withAllRaised } from '@shared/bids/desk-sheet'
import { deskFileOf, hasEnded, EMPTY_INTAKE, secondDeskOf } from '@shared/bids/second-desk'
import { suspectsAmong } from '@shared/bids/warnings'
import { spaceByIds } from '@shared/building/space'
import { entryOf, isWorthRecording, judgeFiles, withoutSuspects } from '@shared/import/tables/bid-rows'
import { codeLines } from '@shared/import/tables/code-rows'
import { formatsFor } from '@shared/messages'
import { must, terms } from '../auctions'
import { BIDDERS, pick } from './laptops'

const FORMATS = formatsFor('en')
const STEP = 50
const KEYS = BIDDERS.flatMap((bidder) => ['A', 'B'].map((lot) => bidder + lot))
const keyOf = ({ bidder, lots }) => bidder + lots[0]
const termsFor = ([bidder, lot], rent) => terms(bidder, lot, rent)
const reason = 'A clerk’s error'
const WHILE_OPEN = `type type type type type printSlip makeCode makeCode scan scan scan raiseAll raiseAll typeStep leaveSheet saveCopy
  saveFile saveFile importFile importFile mend mendBehindCopy raiseOnTop raiseOnTypo raiseOnTypo unfreeze staleCodeInFile
  olderCodeLast close phantomAtClose`
const BETWEEN_ROUNDS = 'mend unfreeze reopen open open open'

export function bidding(world, seen) {
  const { auction } = world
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
  /** A code from before an amendment may happen to name the very amount that stands, and then it raises nothing. */
  const dropRepeats = (intents, verdicts) => {
    for (const key of intents.keys()) {
      const ofKey = verdicts.filter(({ bid }) => bid && keyOf(identityOf(bid)) === key)
      const isRepeat = ({ outcome, bid }) => outcome === 'unchanged' && bid.rent <= 100 * meant.get(key)
      if (!wrong.has(key) && ofKey.length > 0 && ofKey.every(isRepeat)) intents.delete(key)
    }
  }
  const mainDesk = () => mainDeskOf(auction(), (event) => world.record(event))
  const deskOf = (desk) => secondDeskOf(pageDataOf(auction()), desk.data, desk.taken, (taken) => (desk.taken = taken))
  const openDesks = () => desks.filter(({ data, taken }) => data.round === round().number && !hasEnded(taken, data))

  /** As the clerk's Enter. Where the desk refuses or asks, he records nothing and sends the bidder back. */
  async function submit(desk, sheet, intents) {
    const services = desk ? deskOf(desk) : mainDesk()
    const verdicts = judgeSheet(services.bidding, sheet).filter(Boolean)
    for (const { code } of verdicts) seen.add(code)
    if (verdicts.some(({ code }) => code) || suspectsAmong(auction().building, verdicts, null).length > 0) return false
    await services.record(sheet.bidder, changesToHandOn(verdicts), sheet.code)
    dropRepeats(intents, verdicts)
    if (desk) intents.forEach((rent, key) => desk.intents.set(key, Math.max(rent, desk.intents.get(key) ?? 0)))
    else deliver(intents)
    return true
  }
  async function raiseAll(desk, sheet, isTyped = false) {
    const raised = withAllRaised(sheet, (desk ? deskOf(desk) : mainDesk()).rightsOf(sheet.bidder), FORMATS)
    const keys = raised.lines.filter((line, i) => line !== sheet.lines[i]).map(({ standing }) => keyOf(standing))
    const lines = raised.lines.map((line, i) =>
      isTyped && line !== sheet.lines[i] ? { ...line, madeFrom: undefined } : line,
    )
    await submit(desk, { ...raised, lines }, new Map(keys.map((key) => [key, openings.at(-1).get(key) + STEP])))
  }
  async function type(key, rent, intents) {
    const sheet = sheetFor(mainDesk(), key[0], FORMATS).value
    const at = sheet.lines.findIndex(({ lots }) => lots === key[1])
    const lines = sheet.lines.with(at, { ...sheet.lines.at(at), lots: key[1], rent: String(rent) })
    return submit(undefined, { ...sheet, lines }, intents)
  }
  /** Staff who know of an error in this round set it right. */
  async function correct(key) {
    const place = { bidder: key[0], lots: [key[1]], reason }
    const rent = meant.get(key)
    const isRaised = () => rentIn(round().book, key) !== rentIn(round().openingBook, key)
    if (rentIn(round().book, key) === rent) return
    while (isRaised()) await world.record({ type: 'bid-struck', ...place })
    if (rent !== rentIn(round().openingBook, key))
      await world.record({ type: 'bids-entered', bids: [termsFor(key, rent)] })
  }
  async function amend(key, rent, undoesRaise) {
    const bid = findAmendableBid(auction(), key[0], spaceOf(key))
    if (bid.rent === rent * 100) return []
    const to = undoesRaise ? rentBeforeRaise(auction(), bid) : rent * 100
    const event = { type: 'bid-amended', bidder: key[0], lots: [key[1]], rent: to, was: bid.rent, undoesRaise, reason }
    const warnings = amendmentWarnings(auction(), bid, event).map(({ code }) => code)
    await world.record(event)
    for (const code of [...warnings, undoesRaise && 'undone']) seen.add(code)
    return warnings
  }
  async function mend(a) {
    const [key, error] = pick([...wrong], a) ?? []
    if (!key) return
    wrong.delete(key)
    const isLastRaise = error.phantom === rentIn(competingBook(auction()), key)
    if (round().closed) return amend(key, meant.get(key), (isLastRaise && error.after === meant.get(key)) || undefined)
    if (error.round === round().number) return correct(key)
    const asked = await amend(key, openings.at(-1).get(key))
    if (asked.length > 0 || error.isMendedInPart) await correct(key)
  }
  const standing = (key) =>
    competingBook(auction())
      .get(key[0])
      ?.find(({ space }) => space.key === key[1])
  async function unfreeze(a) {
    const isFrozen = (key) => findAmendableBid(auction(), key[0], spaceOf(key))?.frozen
    const key = pick(KEYS.filter(isFrozen), a)
    if (!key) return
    await world.record({ type: 'bid-unfrozen', bidder: key[0], lots: [key[1]], reason })
    expect(isFrozen(key)).toBe(false)
    seen.add('unfrozen')
  }

  const whileOpen = {
    /** A bidder raises. The clerk then keys another's raise on him too, and strikes it or moves it to the right bidder. */
    async raiseOnTop(a, b) {
      const key = pick(KEYS, a)
      const rightKey = pick(KEYS, a + 2)
      const rent = (meant.get(key) ?? 900) + 100
      if (wrong.has(key) || !(await type(key, rent, new Map([[key, rent]])))) return
      if (!(await type(key, rent + 60, new Map()))) return
      expect(returningBid(auction(), standing(key)).rent).toBe(100 * rent)
      const place = { bidder: key[0], lots: [key[1]], reason }
      const moving = { type: 'bid-corrected', ...place, bid: termsFor(rightKey, rent + 60) }
      const isMoved = b % 2 === 0 && !wrong.has(rightKey) && (await world.attempt(moving)).ok
      if (isMoved) deliver(new Map([[rightKey, rent + 60]]))
      else await world.record({ type: 'bid-struck', ...place })
      seen.add(isMoved ? 'moved' : 'struck')
    },
    /** "Raise all" builds on an error of an earlier round, which is then amended. */
    async raiseOnTypo(a) {
      const [key, error] = pick([...wrong], a) ?? []
      const rightRent = openings.at(-1).get(key)
      const isUntouched = key && rentIn(round().book, key) === rentIn(round().openingBook, key)
      if (!isUntouched || error.round === round().number || error.isMendedInPart || meant.get(key) !== rightRent) return
      await raiseAll(undefined, sheetFor(mainDesk(), key[0], FORMATS).value)
      const bid = findAmendableBid(auction(), key[0], spaceOf(key))
      const amendment = {
        type: 'bid-amended',
        bidder: key[0],
        lots: [key[1]],
        rent: 100 * rightRent,
        was: bid.rent,
        reason,
      }
      if (meant.get(key) === rightRent || bid.rent === amendment.rent) return
      await world.record(...raiseAnew(auction(), bid, amendment).events)
      wrong.delete(key)
      seen.add('raised anew')
    },
    async type(a, b) {
      const key = pick(KEYS, a)
      const before = meant.get(key)
      const rent = (before ?? 900) + 100
      const error = pick([0, 0, 90, -30, 'phantom'], b)
      if (wrong.has(key) || (error === 'phantom' && !before)) return
      const isPhantom = error === 'phantom'
      const isTaken = await type(key, isPhantom ? rent : rent + error, new Map(isPhantom ? [] : [[key, rent]]))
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
    async scan(a, b) {
      const code = pick(codes.slice(-4), a)
      const desk = pick([undefined, ...openDesks()], b)
      const sheet = code && sheetFor(desk ? deskOf(desk) : mainDesk(), code.text, FORMATS)
      if (sheet?.ok) await submit(desk, sheet.value, code.intents)
      else seen.add(sheet?.problems[0].key)
    },
    async raiseAll(a, b) {
      const desk = pick([undefined, ...openDesks()], b)
      await raiseAll(desk, sheetFor(desk ? deskOf(desk) : mainDesk(), pick(BIDDERS, a), FORMATS).value)
    },
    /** The clerk of a second desk types the step that his copy shows. */
    async typeStep(a, b) {
      const desk = pick(openDesks(), b)
      const sheet = desk && sheetFor(deskOf(desk), pick(BIDDERS, a), FORMATS).value
      if (sheet) await raiseAll(desk, sheet, true)
    },
    async leaveSheet(a) {
      const sheet =
        leftOpen?.round === round().number &&
        refreshedSheet(leftOpen.sheet, mainDesk().slipOf(leftOpen.sheet.bidder), FORMATS)
      if (sheet && !sheet.lines.some(isFilled)) await raiseAll(undefined, sheet)
      leftOpen = { round: round().number, sheet: sheetFor(mainDesk(), pick(BIDDERS, a), FORMATS).value }
    },
    async saveCopy() {
      const event = newDeskCopy(auction())
      desks.push({ data: deskDataOf(auction(), event), taken: EMPTY_INTAKE, intents: new Map(), isIn: false })
      await world.record(event)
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
    async importFile(a) {
      const file = pick(
        files.filter(({ desk }) => desk.data.round === round().number),
        a,
      )
      if (!file) return
      const judged = withoutSuspects(
        judgeFiles(auction(), [{ name: 'codes.txt', sha256: '', rows: [], codes: codeLines(file.text) }])[0],
      )
      dropRepeats(file.intents, judged.verdicts)
      const intents = new Map(file.intents)
      const toComeBack = []
      judged.verdicts.forEach(({ code }, i) => {
        const { bidder, lots } = judged.file.rows[i].cells
        if (code) intents.delete(bidder + lots)
        if (code === 'stale-amount' && !round().handedIn.has(bidder)) toComeBack.push(bidder)
        seen.add(code && `${code} in a file`)
      })
      const event = entryOf(judged, 'en')
      if (isWorthRecording(event)) await world.record(event)
      expect(toComeBack.filter((bidder) => round().handedIn.has(bidder))).toEqual([])
      seen.add(event.sentBack && 'sent back')
      deliver(intents)
      file.desk.isIn ||= file.isLast
    },
    mend,
    /** An error is mended while a copy is out, and that bidder then comes to its desk. */
    async mendBehindCopy(a, b) {
      const [key] = pick([...wrong], a) ?? []
      if (!key) return
      await whileOpen.saveCopy()
      await mend(a)
      const desk = desks.at(-1)
      await raiseAll(desk, sheetFor(deskOf(desk), key[0], FORMATS).value, b % 2 === 0)
      whileOpen.saveFile(openDesks().length - 1, b)
      await whileOpen.importFile(files.filter((file) => file.desk.data.round === round().number).length - 1)
    },
    /** A bidder raises all his bids on a slip from before an amendment, and his code comes in a file. */
    async staleCodeInFile(a, b) {
      const [key] = pick([...wrong], a) ?? []
      if (!key) return
      whileOpen.printSlip(BIDDERS.indexOf(key[0]))
      whileOpen.makeCode(BIDDERS.indexOf(key[0]), b)
      await mend(a)
      files.push({ ...codes.at(-1), desk: { data: { round: round().number } } })
      await whileOpen.importFile(files.filter((file) => file.desk.data.round === round().number).length - 1)
    },
    /** A second desk scans a bidder's two codes in the wrong order. */
    async olderCodeLast(a) {
      whileOpen.printSlip(a)
      for (const more of [1, 2]) whileOpen.makeCode(a, more)
      await whileOpen.saveCopy()
      const newest = codes.slice(-4).length - 1
      for (const code of [newest, newest - 1]) await whileOpen.scan(code, openDesks().length)
    },
    /** A raise that was never made is found just after the close. */
    async phantomAtClose(a) {
      await whileOpen.type(a, 4)
      await whileOpen.close()
      if (round().number < auction().building.setup.auction.rounds) await mend(wrong.size - 1)
    },
    async close() {
      const { number } = round()
      const out = desks.filter(({ data, isIn }) => data.round === number && !isIn)
      expect(desksStillOut(auction(), number)).toHaveLength(out.length)
      await world.record({ type: 'round-closed', round: number })
      must(await world.api.solve(null))
      await world.record({ type: 'round-published', round: number })
      wrongAtClose = new Map([...wrong].filter(([, error]) => error.round < number))
    },
  }
  const betweenRounds = {
    mend,
    async reopen() {
      await world.record({ type: 'round-reopened', round: round().number, reason })
      for (const [key, error] of wrongAtClose) wrong.set(key, wrong.get(key) ?? { ...error, isMendedInPart: true })
      seen.add('reopened')
    },
    async open() {
      await world.record(openingOf(auction()))
      openings.push(new Map(meant))
      for (const i of BIDDERS.keys()) whileOpen.printSlip(i)
    },
  }
  const steps = { ...whileOpen, ...betweenRounds, unfreeze }
  return {
    steps,
    choices: () => (round().closed ? BETWEEN_ROUNDS : WHILE_OPEN).split(/\s+/),
    /** Each confirmed bid stands. It differs from what its bidder meant only while a planted error is unmended. */
    check(after) {
      const book = round().closed ? competingBook(auction()) : round().book
      const right = KEYS.filter((key) => !wrong.has(key))
      expect(
        right.map((key) => [key, rentIn(book, key)]),
        after,
      ).toEqual(right.map((key) => [key, meant.get(key)]))
    },
  }
}
