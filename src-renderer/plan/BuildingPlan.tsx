import { useMemo, useState, type ReactNode } from 'react'
import { unique } from '@shared/basics/lists'
import type { Building, Lot } from '@shared/building/building'
import { contains, type Point } from '@shared/building/geometry'
import type { Space } from '@shared/building/space'
import { arrangedMarks, pointShownAt } from '@shared/plan/arrangement'
import { ringsOf } from '@shared/plan/floor-marks'
import type { Mark } from '@shared/plan/marks'
import { ACCENT, OCCUPIED_PAINT, SOFT_INK } from '@shared/plan/palette'
import { readersPlan, type Overlay } from '@shared/plan/readers-plan'
import { Select } from '../ui/Field'
import { useWords } from '../ui/language'
import { Canvas, type Painter } from './Canvas'
import { floorGridOf, type FloorGrid } from './floor-grid'
import { LegendKey, Legend } from './Legend'
import { NorthArrow } from './NorthArrow'
import { paintMarks } from './paint'
import { panned } from './view'

interface Props {
  readonly building: Building
  readonly overlay?: Overlay
  readonly highlight?: Space | null
  readonly onLot?: (lot: Lot | undefined) => void
  /** Shown when the pointer rests on a lot, after the lot's own id and area. */
  readonly describe?: (lot: Lot) => string | undefined
  readonly tools?: ReactNode
  /** What the legend shows before its key to doors and windows. False leaves out the whole legend. */
  readonly legend?: ReactNode
}

const PLATE = '#e6eaee'

function painterOf({ cells }: FloorGrid, marksOf: (cell: FloorGrid['cells'][number]) => Mark[]): Painter {
  const floorsToPaint = cells.map((cell) => [cell.offset, marksOf(cell)] as const)
  return (context, view) => {
    for (const [[x, y], marks] of floorsToPaint)
      paintMarks(context, panned(view, x * view.scale, -y * view.scale), marks)
  }
}

/** Every floor of a building, or one of them, with whatever a screen lays over it. */
export function BuildingPlan({ building, overlay, highlight, onLot, describe, tools, legend }: Props): ReactNode {
  const words = useWords()
  const { t, say, area } = words
  const [chosenFloorId, setChosenFloorId] = useState<string | null>(null)
  const [aspect, setAspect] = useState(1.5)
  const [hovered, setHovered] = useState<Lot>()
  const [lastHighlight, setLastHighlight] = useState(highlight)
  if (lastHighlight !== highlight) {
    setLastHighlight(highlight)
    if (chosenFloorId !== null && highlight) setChosenFloorId(highlight.floor.id)
  }
  const floors = useMemo(() => building.floors.filter(({ lots }) => lots.length > 0), [building])
  const singleFloor = floors.find(({ id }) => id === chosenFloorId)
  const fullOverlay = useMemo(
    (): Overlay =>
      overlay?.spaces ? overlay : { lotLines: (lot) => [lot.id, area(lot.area)], hasShafts: true, ...overlay },
    [overlay, area],
  )
  const layout = useMemo(
    () => floorGridOf(singleFloor ? [singleFloor] : floors, fullOverlay, aspect),
    [floors, singleFloor, fullOverlay, aspect],
  )

  const floorsLayer = useMemo(() => {
    return painterOf(layout, ({ floor, arrangement, title }) => [
      { kind: 'area', rings: [layout.plate], fill: PLATE },
      ...arrangedMarks(readersPlan(floor, fullOverlay, words), arrangement),
      {
        kind: 'label',
        at: title,
        ...layout.titleRoom,
        lines: [words.say(floor.label)],
        colour: SOFT_INK,
        align: 'left',
        largest: 13,
      },
    ])
  }, [layout, fullOverlay, words])
  const highlightLayer = useMemo(
    () =>
      painterOf(layout, ({ floor, arrangement }) =>
        highlight?.floor === floor
          ? arrangedMarks(
              [{ kind: 'area', rings: ringsOf(highlight), fill: `${ACCENT}22`, stroke: ACCENT, width: 4 }],
              arrangement,
            )
          : [],
      ),
    [layout, highlight],
  )
  const lotAt = ([x, y]: Point): Lot | undefined =>
    layout.cells.flatMap(({ floor, arrangement, offset }) => {
      const point = pointShownAt([x - offset[0], y - offset[1]], arrangement)
      return (point && floor.lots.find((lot) => contains(lot.outline, point))) ?? []
    })[0]
  // Buildings that are turned each in their own way share no north.
  const [angle = 0, ...otherAngles] = unique(layout.cells.map(({ arrangement }) => arrangement.angle))
  const north = otherAngles.length === 0 ? (building.setup.north ?? 0) - angle : 0
  const parts = Math.max(...layout.cells.map(({ arrangement }) => arrangement.strips.length))
  const hoveredSpace = overlay?.spaces?.find(({ space }) => hovered && space.lots.includes(hovered))
  const hoveredName = hoveredSpace?.lines?.[0]
  const hoveredFacts = hovered && [
    hoveredName && `${t('sheet.title', { name: hoveredName })}, ${area(hoveredSpace.space.area)}`,
    hoveredName ? hovered.id : `${hovered.id} · ${area(hovered.area)}`,
    describe?.(hovered),
  ]

  if (floors.length === 0) return <p className="empty">{t('setup.noLots')}</p>
  return (
    <div className="column plan">
      <div className="plan-bar">
        <Select<string | null>
          aria-label={t('plan.floor')}
          value={singleFloor?.id ?? null}
          options={[[null, t('plan.allFloors')], ...floors.map(({ id, label }) => [id, say(label)] as const)]}
          onChange={setChosenFloorId}
        />
        <span className="grow clipped soft">
          {hoveredFacts?.filter(Boolean).join(' · ') ?? (parts > 1 && t('plan.inParts', { count: parts }))}
        </span>
        {tools}
      </div>
      <Canvas
        label={t('plan.label')}
        extent={layout.extent}
        subject={JSON.stringify(layout.extent)}
        layers={[floorsLayer, highlightLayer]}
        cursor={hovered && onLot ? 'pointer' : 'grab'}
        onSize={({ width, height }) => height > 0 && setAspect(width / height)}
        onMove={({ at }) => setHovered(lotAt(at))}
        onClick={({ at }) => onLot?.(lotAt(at))}
      >
        {north !== 0 && <NorthArrow degrees={north} />}
      </Canvas>
      {legend !== false && (
        <Legend hasShafts={fullOverlay.hasShafts}>
          {legend}
          {building.freeLots.length < building.lots.all.length && (
            <LegendKey paint={OCCUPIED_PAINT} text={t('word.occupied')} />
          )}
        </Legend>
      )}
    </div>
  )
}
