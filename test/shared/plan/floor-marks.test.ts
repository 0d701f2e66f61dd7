import { expect, test } from 'vitest'
import { buildingOf } from '@shared/building/building'
import { areaOf, contains } from '@shared/building/geometry'
import { spaceOf } from '@shared/building/space'
import { ringsOf } from '@shared/plan/floor-marks'
import { spotIn } from '@shared/plan/spots'
import { lot, rectangle, rowSetup } from '../../support/auctions'

test('one line runs round a space whose rooms have a wall between them', () => {
  const setup = rowSetup(2, { spaceRules: { wallGap: 150 } })
  const lots = [lot('A', rectangle(0, 0, 5000, 4000)), lot('B', rectangle(5150, 0, 4850, 4000))]
  const building = buildingOf({ ...setup, floors: [{ ...setup.floors[0], lots }] })
  expect(ringsOf(spaceOf(building, building.lots.all)).map(areaOf)).toEqual([4000])
})

test('the label of an L-shaped lot crosses no wall', () => {
  const outline = [
    [0, 0],
    [9000, 0],
    [9000, 6200],
    [4200, 6200],
    [4200, 3200],
    [0, 3200],
  ] as const
  const {
    at: [x, y],
    width,
    height,
  } = spotIn(outline)
  const corners = rectangle(x - 0.49 * width, y - 0.49 * height, 0.98 * width, 0.98 * height)
  expect([corners.every((corner) => contains(outline, corner)), width > 4000]).toEqual([true, true])
})
