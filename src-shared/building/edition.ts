import { digestOf } from '../basics/digest'
import { memoized } from '../basics/lists'
import { wallGapOf } from './building'
import { hasCharges } from './charges'
import { hasQueue, type Setup } from './setup'

/**
 * Six characters that follow from all that a bidder relies on when he composes a bid. Paper and bid codes carry them,
 * so what goes in here is part of the bid code's format, and must give the same in every release.
 */
export const editionOf = memoized((setup: Setup): string => {
  const { minArea, maxArea, minSharedWall, areaPerDoor, windowPerM2, wholeFloor } = setup.spaceRules
  const facts = [
    setup.name ?? '',
    setup.floors.map(({ lots, joined = [], separated = [] }) => [
      lots.map((lot) => [lot.id, lot.outline, lot.area, lot.doors, lot.windows, lot.shafts]),
      joined,
      separated,
    ]),
    setup.shafts.map(({ id, kind }) => [id, kind]),
    setup.utilities.map(({ id }) => id),
    [minArea, maxArea, minSharedWall, wallGapOf(setup), areaPerDoor, windowPerM2, wholeFloor],
    setup.bidderTypes.map((type) => [type.id, type.minArea, type.maxArea, type.maxRent]),
    setup.uses.map((use) => [use.id, use.bidderTypes, use.shaftKind, use.maxArea]),
    setup.auction.reservePerM2,
    ...(setup.occupied ?? []).map(({ lots }) => lots),
    ...setup.floors
      .flatMap(({ lots }) => lots)
      .filter(({ uses, reservePerM2 }) => uses || reservePerM2 !== undefined)
      .map(({ id, uses, reservePerM2 }) => [id, uses, reservePerM2]),
    ...setup.uses.filter(hasCharges).map((use) => [use.id, use.serviceChargesPerM2, use.vatPercent, use.depositMonths]),
    ...(setup.rentCaps ?? []).map(({ lots, maxRent, uses }) => [lots, maxRent, uses]),
    ...setup.uses.filter((use) => use.windowPerM2).map((use) => [use.id, use.windowPerM2]),
    ...(hasQueue(setup) ? ['queue'] : []),
    ...(setup.rehearsalId ? [setup.rehearsalId] : []),
  ]
  return digestOf(JSON.stringify(facts)).slice(0, 6).toUpperCase()
})
