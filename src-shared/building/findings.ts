import { assertDefined } from '../basics/assert'
import { sameId } from '../basics/ids'
import { groupBy, unique } from '../basics/lists'
import type { Length } from '../basics/units'
import { message, type Message } from '../messages'
import { buildingOf, hasAreaMismatch, servesUse, usesOf, type Building, type Lot } from './building'
import { commonPart } from './clipping'
import { areaOf, boxOf, isSimple, nearbyPairs, sharedArea, thicknessOf } from './geometry'
import { areNeighbours } from './neighbours'
import { SETUP_VERSION, type BidderType, type Setup } from './setup'
import { faultsOf, type FieldPath } from './setup-faults'
import { fieldsWithoutEffect } from './setup-versions'
import type { Space } from './space'
import { usesOpenTo } from './suitability'
import { lotsByLack } from './unlettable'

/** Lots by their positions in the setup, or a field of the rules. */
export type FindingPlace = { readonly floor: number; readonly lots: readonly number[] } | { readonly field: string }

export interface Finding {
  /** Round 1 does not open while an error stands. */
  readonly level: 'error' | 'warning'
  readonly text: Message
  readonly place: FindingPlace
  /** The places on other floors that have the same finding. */
  readonly alsoAt?: readonly FindingPlace[]
  /** Merging small lots is the remedy. */
  readonly offersMerge?: boolean
}

export interface Readiness {
  readonly findings: readonly Finding[]
  /** The numbers of valid spaces; null where the plan has faults that keep them from being counted. */
  readonly spaces: { readonly all: number; readonly byType: readonly (readonly [type: string, count: number])[] } | null
  /** The numbers of spaces to bid on, once every floor can be divided. */
  readonly toBidOn?: NonNullable<Readiness['spaces']>
  /** The check ran out of time. */
  readonly isUndecided?: boolean
}

/** Lots that are closer than this were probably meant to be neighbours. */
const SLIVER: Length = 300

export function isReady({ findings }: Readiness): boolean {
  return findings.every(({ level }) => level !== 'error')
}

/** What is known so far, with a warning that the check ran out of time. */
export function withUndecidedWarning({ findings, ...counts }: Readiness = { findings: [], spaces: null }): Readiness {
  return {
    ...counts,
    isUndecided: true,
    findings: [...findings, { level: 'warning', text: message('ready.undecided'), place: { field: 'spaceRules' } }],
  }
}

export function placeOfLots(building: Building, lots: readonly Lot[]): FindingPlace {
  const floor = building.floors.findIndex((each) => each === lots[0]?.floor)
  return { floor, lots: lots.map((lot) => lot.floor.plan.lots.indexOf(lot.plan)) }
}

function placeOfPath([field, floor = 0, part, lot]: FieldPath): FindingPlace {
  return field === 'floors'
    ? { floor: Number(floor), lots: part === 'lots' ? [Number(lot)] : [] }
    : { field: String(field) }
}

export function faultFindings(setup: Setup): Finding[] {
  return [...faultsOf(setup)].map(({ path, text }) => ({ level: 'error', text, place: placeOfPath(path) }))
}

export function sliverFindings(setup: Setup): Finding[] {
  const building = buildingOf(setup)
  return building.floors.flatMap(({ lots, plan }) =>
    nearbyPairs(lots, SLIVER).flatMap(([a, b]): Finding[] => {
      const isIntended =
        a.neighbours().has(b) || plan.separated?.some((pair) => pair.includes(a.id) && pair.includes(b.id))
      if (isIntended || !areNeighbours(a.outline, b.outline, SLIVER, setup.spaceRules.minSharedWall)) return []
      return [
        { level: 'warning', text: message('ready.sliver', { a: a.id, b: b.id }), place: placeOfLots(building, [a, b]) },
      ]
    }),
  )
}

const MOST_NAMED = 6

export function lotListInWords(lots: readonly Lot[]): Message {
  const ids = lots.map(({ id }) => id)
  if (ids.length === 1) return message('ready.lot', { lot: ids.join() })
  return ids.length <= MOST_NAMED
    ? message('ready.lots', { lots: ids })
    : message('ready.manyLots', { lots: ids.slice(0, MOST_NAMED - 1).join(', '), more: ids.length - MOST_NAMED + 1 })
}

/** The lots that are in no valid space, by the first thing that they lack. */
export function unlettableFindings(building: Building, spaces: readonly Space[]): Finding[] {
  return lotsByLack(building, spaces).map(([lack, lots]) => {
    const [place, ...alsoAt] = [...groupBy(lots, ({ floor }) => floor).values()].map((floorLots) =>
      placeOfLots(building, floorLots),
    )
    const text = message(`ready.lacks.${lack}`, { lots: lotListInWords(lots), ...building.spaceArea })
    return { level: 'error', text, place: assertDefined(place), alsoAt }
  })
}

export function versionWarnings(setup: Setup): Message[] {
  const fields = fieldsWithoutEffect(setup)
  const versions = { version: setup.version, latest: SETUP_VERSION }
  return fields.length > 0 ? [message('setup.withoutEffect', { fields, ...versions })] : []
}

/** Rooms that are drawn to the middle of their walls overlap less than this. */
const THICKEST_OVERLAP: Length = 300

function holdsCommon({ outline, floor }: Lot): boolean {
  return (floor.plan.common ?? [])
    .filter((area) => sharedArea(boxOf(area.outline), boxOf(outline)) > 0 && isSimple(area.outline))
    .some((area) => commonPart(area.outline, outline).some(([ring = []]) => thicknessOf(ring) > THICKEST_OVERLAP))
}

/** Warnings about what the rules allow but staff can hardly have meant. */
export function doubtFindings(building: Building): Finding[] {
  const warning = (text: Message, place: FindingPlace): Finding => ({ level: 'warning', text, place })
  const onFloors = building.floors.flatMap(({ plan, lots, label: floor }, i) => {
    const emptyWings = plan.wings.filter(
      ({ id, rescueCapacity }) => rescueCapacity !== undefined && !plan.lots.some(({ wing }) => sameId(wing, id)),
    )
    return [
      ...emptyWings.map(({ id }) => warning(message('ready.idleWing', { wing: id, floor }), { floor: i, lots: [] })),
      ...lots
        .filter(holdsCommon)
        .map((lot) => warning(message('ready.commonInLot', { lot: lot.id }), placeOfLots(building, [lot]))),
      ...lots
        .filter((lot) => hasAreaMismatch(lot.plan))
        .map((lot) =>
          warning(
            message('ready.areaParted', { lot: lot.id, surveyed: lot.area, drawn: areaOf(lot.outline) }),
            placeOfLots(building, [lot]),
          ),
        ),
    ]
  })
  return [...versionWarnings(building.setup).map((text) => warning(text, { field: 'auction' })), ...onFloors]
}

/** Why a bidder of this type has no space to bid on. */
export function nothingToBidOn(building: Building, type: BidderType): Finding {
  const { labels, shafts } = building
  const uses = usesOf(building, type)
  const kinds = unique(uses.map(({ shaftKind }) => shaftKind)).map(labels.kind)
  const hasShaft = uses.length === 0 || uses.some((use) => shafts.all.some((shaft) => servesUse(shaft, use)))
  const values = { type: labels.type(type.id), kinds }
  return hasShaft
    ? { level: 'warning', text: message('ready.nothingToBidOn', values), place: { field: 'bidderTypes' } }
    : { level: 'warning', text: message('ready.noShaftOfKind', values), place: { field: 'shafts' } }
}

/** Solid 11 had about 1,200 spaces. */
const MOST_TO_SURVEY = 3_000

export function surveyFindings(placeable: number): Finding[] {
  if (placeable <= MOST_TO_SURVEY) return []
  const text = message('ready.tooManyToSurvey', { count: placeable })
  return [{ level: 'warning', text, place: { field: 'spaceRules' }, offersMerge: true }]
}

export function countByType(building: Building, spaces: readonly Space[]): [type: string, count: number][] {
  return building.types.all.map((type) => [
    type.id,
    spaces.filter((space) => usesOpenTo(building, type, space).length > 0).length,
  ])
}
