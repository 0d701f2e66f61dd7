import { useMemo, useState } from 'react'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import { areaOf, shifted, type Outline, type Point } from '@shared/building/geometry'
import { overlappingPairs } from '@shared/building/overlap'
import type { FloorPlan, LotPlan } from '@shared/building/setup'
import { roomsFoundAgain, roomsToLookFor, type OldRoom } from '@shared/import/dxf/find-again'
import { roomFinder } from '@shared/import/dxf/room-around'
import { labelled, textsIn } from '@shared/import/dxf/room-labels'
import { floorsFor } from '@shared/import/rooms/matching'
import type { PlanText, Room, Storey } from '@shared/import/rooms/storey'
import { message } from '@shared/messages'
import { usePicked } from '../setup/editor-state'
import { dismissProblems, notify } from '../state/notices'

interface Sheet {
  /** The floors with the rooms that have outlines. `shift` says how far each was moved from its place on the sheet. */
  readonly drawnStoreys: readonly (Storey & { readonly shift?: Point })[]
  readonly walls: readonly Outline[]
  readonly labels: readonly PlanText[]
  readonly isRevision: boolean
}

interface WalledRooms {
  readonly storeys: readonly Storey[]
  /** How many rooms of the last version were looked for, and how many rooms are in their places now. */
  readonly search: { readonly sought: number; readonly found: number }
  readonly hasClickedRooms: boolean
  readonly addRoomAt: (point: Point, storey: number) => void
  readonly forgetClicks: () => void
}

/** The rooms of a floor's last import, or else its lots. */
function lastRoomsOf(floor: FloorPlan | undefined): readonly OldRoom[] {
  const asRoom = ({ id, outline }: LotPlan): OldRoom => ({ id, outline, area: areaOf(outline), role: 'lot' })
  return floor?.lastImport?.rooms ?? floor?.lots.map(asRoom) ?? []
}

/** Adds the rooms that only walls enclose: those that staff click in, and in a revision those of the last version. */
export function useWalledRooms({ drawnStoreys, walls, labels, isRevision }: Sheet): WalledRooms {
  const { setup, floor } = usePicked()
  const [clicked, setClicked] = useState<readonly { storey: number; room: Room }[]>([])
  const finders = useMemo(
    () =>
      drawnStoreys.map(({ shift = [0, 0] }) => {
        const movedWalls = walls.map((line) => line.map((point) => shifted(point, shift)))
        const texts = labels.map((label) => ({ ...label, at: shifted(label.at, shift) }))
        const withNumber = (room: Room): Room => ({ ...labelled(room, textsIn(room, texts)), isWalled: true })
        const find = roomFinder(movedWalls)
        const roomAround = (point: Point): Room | null => {
          const room = find(point)
          return room && withNumber(room)
        }
        return { walls: movedWalls, roomAround, withNumber }
      }),
    [drawnStoreys, walls, labels],
  )
  const searches = useMemo(() => {
    const targets = isRevision ? floorsFor(setup, drawnStoreys, floor) : []
    return finders.map((finder, i) => {
      const lastRooms = lastRoomsOf(setup.floors[targets[i] ?? -1])
      const drawnRooms = drawnStoreys[i]?.rooms ?? []
      return { sought: roomsToLookFor(lastRooms, drawnRooms), found: roomsFoundAgain(finder, lastRooms, drawnRooms) }
    })
  }, [isRevision, setup, floor, drawnStoreys, finders])
  const storeys = useMemo(
    () =>
      drawnStoreys.map((storey, i) => {
        // The layers of numbers may have been ticked since the click.
        const { withNumber } = assertDefined(finders[i])
        const clickedRooms = clicked.flatMap((each) => (each.storey === i ? withNumber(each.room) : []))
        const found = searches[i]?.found.filter((room) => overlappingPairs(clickedRooms, [room], 0.5).length === 0)
        return { ...storey, rooms: [...storey.rooms, ...(found ?? []), ...clickedRooms] }
      }),
    [drawnStoreys, finders, clicked, searches],
  )
  const addRoomAt = (point: Point, storey: number): void => {
    const room = finders[storey]?.roomAround(point)
    if (!room) return notify('problem', message('dxf.notEnclosed'))
    dismissProblems()
    setClicked([...clicked, { storey, room }])
  }
  return {
    storeys,
    search: { sought: sum(searches, ({ sought }) => sought.length), found: sum(searches, ({ found }) => found.length) },
    hasClickedRooms: clicked.length > 0,
    addRoomAt,
    forgetClicks: () => setClicked([]),
  }
}
