import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { sharedArea } from '@shared/building/geometry'
import { publicResultOf, shownSpaces } from '@shared/documents/public-result'
import { wordsFor } from '@shared/messages'
import { extentOf, floorMarks } from '@shared/plan/floor-marks'
import { placeLabels } from '@shared/plan/labels'
import { must } from '../../support/auctions'
import { fixture } from '../../support/files'

const { auction } = must(readRecord(fixture('version-1/sample.solids')))

test.each([
  ['the overview on a laptop', 230, 8],
  ['paper', 640, 5],
  ['a small projector', 700, 20],
])('on %s every space has its label, and none covers another', (_, width, smallest) => {
  let leaders = 0
  for (const round of auction.rounds) {
    const spaces = shownSpaces(auction.building, publicResultOf(auction, round), wordsFor('nl'))
    for (const floor of auction.building.floors) {
      const { left, right } = extentOf([floor])
      const scale = width / (right - left)
      const labels = placeLabels(floorMarks(floor, { spaces, lotLines: ({ id }) => [id] }, wordsFor('nl')), {
        scale,
        smallest,
        place: ([x, y]) => [x * scale, -y * scale],
      })
      const captions = labels.filter(({ mark }) => mark.needed)
      expect(captions.map(({ lines }) => lines[0]).sort()).toEqual(
        spaces
          .filter(({ space }) => space.floor === floor)
          .map(({ lines }) => lines[0])
          .sort(),
      )
      expect(Math.min(...labels.map(({ size }) => size))).toBeGreaterThanOrEqual(smallest)
      expect(
        captions.filter((one) => captions.some((other) => other !== one && sharedArea(one.box, other.box) > 0)),
      ).toEqual([])
      leaders += captions.filter(({ leader }) => leader).length
    }
  }
  expect(leaders > 0).toBe(width / smallest < 100)
})
