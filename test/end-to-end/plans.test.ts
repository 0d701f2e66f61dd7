// What the readers of a result see, measured in the browser's own fonts, on buildings of every shape.
import { expect, test } from 'vitest'
import { htmlOf } from '@main/print/html'
import { floorGridOf } from '@renderer/plan/floor-grid'
import { namesOnCanvas } from '@renderer/plan/paint'
import { fitViewTo } from '@renderer/plan/view'
import { sharedArea } from '@shared/building/geometry'
import { compose } from '@shared/documents/compose'
import { publicResultOf, shownSpaces } from '@shared/documents/public-result'
import { wordsFor } from '@shared/messages'
import { arrangedMarks } from '@shared/plan/arrangement'
import { readersPlan } from '@shared/plan/readers-plan'
import { must } from '../support/auctions'
import { open } from '../support/open-app'
import { shapedAuction, SHAPES } from '../support/shaped-buildings'

const words = wordsFor('nl')
/** Of a high building so many floors are looked at in the hall. The handout has them all. */
const MOST_SLIDES = 4
/** The window's canvas for the result, on a laptop of 1366 × 768. */
const CANVAS = { width: 925, height: 560 }

/** Runs in the page. The box of a line is that of its letters, which is lower than the font's. */
function measurePlans(drawings) {
  const boxOf = (element, inset = 0) => {
    const { left, right, top, bottom, width, height } = element.getBoundingClientRect()
    const [across, up] = element.hasAttribute('transform') ? [inset * width, 0] : [0, inset * height]
    return { left: left + across, right: right - across, bottom: top + up, top: bottom - up }
  }
  const grown = ({ left, right, bottom, top }, by) => ({
    left: left - by,
    right: right + by,
    bottom: bottom - by,
    top: top + by,
  })
  return drawings.map((svg) => ({
    frame: boxOf(svg),
    names: [...svg.querySelectorAll('[class^=name-of]')].map((name) => ({
      kind: name.getAttribute('class'),
      lines: [...name.querySelectorAll('text')].map((text) => text.textContent),
      size: name.querySelector('text').getAttribute('font-size'),
      boxes: [...name.querySelectorAll('text')].map((text) => boxOf(text, 0.15)),
    })),
    notes: [...svg.querySelectorAll(':scope > g:not([class], [transform]) > text')].map((text) => text.textContent),
    symbols: [...svg.querySelectorAll('.symbol')].map((symbol) =>
      grown(boxOf(symbol), symbol.getAttribute('stroke-width') / 2),
    ),
    shapes: [...svg.querySelectorAll(':scope > path[fill-rule]')].map((shape) => boxOf(shape)),
  }))
}

function expectReadable({ frame, names, notes, symbols }, spaces) {
  const listedByKey = new Map(notes.map((note) => note.split(': ')))
  const said = names
    .filter(({ kind }) => kind === 'name-of-space')
    .map(({ lines: [first, second] }) =>
      second ? `${first} · ${second}` : (listedByKey.get(first) ?? notes.find((note) => note.startsWith(`${first} ·`))),
    )
  expect(said.sort()).toEqual(spaces.map(({ lines }) => `${lines[0]} · ${lines[1]}`).sort())
  expect(spaces.filter(({ lines }) => !/^\d+$/.test(lines[0]))).toEqual([])

  const touching = names.filter((name) => {
    const obstacles = [...symbols, ...names.flatMap((other) => (other === name ? [] : other.boxes))]
    return name.boxes.some(
      (box) =>
        obstacles.some((other) => sharedArea(box, other) > 0) || sharedArea(box, frame) < 0.99 * sharedArea(box, box),
    )
  })
  expect(touching.map(({ lines }) => lines)).toEqual([])
  const sizes = new Set(names.map(({ kind, size }) => `${kind} ${size}`))
  expect(sizes.size).toBe(new Set(names.map(({ kind }) => kind)).size)
}

/** The part of a frame that the rooms of a plan take. */
function partFilled({ shapes }, { width, height }) {
  const span = (from, to) => Math.max(...shapes.map((box) => box[to])) - Math.min(...shapes.map((box) => box[from]))
  return (span('left', 'right') * span('bottom', 'top')) / (width * height)
}

test.each([...SHAPES, 'imported'])(
  'on the %s every space has its number and rent, and no name touches another or a symbol',
  async (shape) => {
    const { file, auction, entries } = await shapedAuction(shape)
    const { building } = auction
    const spaces = shownSpaces(building, publicResultOf(auction, auction.rounds[0]), words)
    const spacesOn = (floor) => spaces.filter(({ space }) => space.floor === floor)

    const app = await open({ file, locale: 'nl-NL' })
    const { page } = app
    await page.goto(`${app.origin}/hall.html`)
    await page.locator('.hall-floor svg').waitFor()
    await page.keyboard.press('Space')
    await app.shot(`plan-${shape}-overview`)
    const seen = new Set()
    while (seen.size < Math.min(MOST_SLIDES, building.floors.length)) {
      await page.keyboard.press('ArrowRight')
      const slide = page.locator('.hall-slide')
      await slide.locator('.name-of-space').first().waitFor()
      await page.evaluate('document.fonts.ready')
      const name = await slide.getAttribute('aria-label')
      const [plan] = await slide.locator('.floor-drawing').evaluateAll(measurePlans)
      expectReadable(plan, spacesOn(building.floors.find(({ label }) => label.nl === name)))
      expect(partFilled(plan, await slide.locator('.hall-floor').boundingBox())).toBeGreaterThan(0.33)
      seen.add(name)
    }
    await app.shot(`plan-${shape}-hall`)

    const [{ parts }] = must(compose(auction, entries, { kind: 'handout', language: 'nl' })).files
    const paper = await page.context().newPage()
    await paper.setContent(htmlOf(parts[0]))
    await paper.evaluate('document.fonts.ready')
    const plans = await paper.locator('.floor-drawing').evaluateAll(measurePlans)
    expect(plans).toHaveLength(building.floors.length)
    for (const [i, floor] of building.floors.entries()) expectReadable(plans[i], spacesOn(floor))

    // The window paints its result on a canvas, which has no elements to measure.
    for (const floor of building.floors) {
      const { cells, extent } = floorGridOf([floor], { spaces }, CANVAS.width / CANVAS.height)
      const marks = arrangedMarks(readersPlan(floor, { spaces }, words), cells[0].arrangement)
      const names = namesOnCanvas(marks, fitViewTo(extent, CANVAS).scale)
      const numbers = names.filter(({ rank }) => rank === 'space').map(({ lines }) => lines[0])
      expect(numbers).toEqual(spacesOn(floor).map(({ lines }) => lines[0]))
      expect(names.filter((one) => names.some((other) => other !== one && sharedArea(one.box, other.box) > 0))).toEqual(
        [],
      )
    }
  },
)
