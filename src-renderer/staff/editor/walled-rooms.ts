import { useMemo, useState } from 'react'
import { sum } from '@shared/basics/lists'
import { shifted, type Outline, type Point } from '@shared/building/geometry'
import { overlappingPairs } from '@shared/building/overlap'
import { roomsFoundAgain } from '@shared/import/dxf/find-again'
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
  readonly foundAgainCount: number
  readonly hasClickedRooms: boolean
  readonly addRoomAt: (point: Point, storey: number) => void
  readonly forgetClicks: () => void
}

/** Adds the rooms that only walls enclose: those that staff click in, and in a revision those of the last version. */
export function useWalledRooms({ drawnStoreys, walls, labels, isRevision }: Sheet): WalledRooms {
  const { setup, floor } = usePicked()
  const [clicked, setClicked] = useState<readonly { storey: number; room: Room }[]>([])
  const finders = useMemo(
    () =>
      drawnStoreys.map(({ shift = [0, 0] }) => {
        const movedWalls = walls.map((line) => line.map((point) => shifted(point, shift)))
        return { walls: movedWalls, roomAround: roomFinder(movedWalls) }
      }),
    [drawnStoreys, walls],
  )
  const foundAgain = useMemo(() => {
    const targets = isRevision ? floorsFor(setup, drawnStoreys, floor) : []
    return finders.map((finder, i) => {
      const oldRooms = setup.floors[targets[i] ?? -1]?.lastImport?.rooms ?? []
      return roomsFoundAgain(finder, oldRooms, drawnStoreys[i]?.rooms ?? [])
    })
  }, [isRevision, setup, floor, drawnStoreys, finders])
  const storeys = useMemo(
    () =>
      drawnStoreys.map((storey, i) => {
        const texts = labels.map((label) => ({ ...label, at: shifted(label.at, storey.shift ?? [0, 0]) }))
        const clickedRooms = clicked.flatMap((each) => (each.storey === i ? each.room : []))
        const otherRooms = foundAgain[i]?.filter((room) => overlappingPairs(clickedRooms, [room], 0.5).length === 0)
        const added = [...(otherRooms ?? []), ...clickedRooms].map((room) => ({
          ...labelled(room, textsIn(room, texts)),
          isWalled: true,
        }))
        return { ...storey, rooms: [...storey.rooms, ...added] }
      }),
    [drawnStoreys, labels, clicked, foundAgain],
  )
  const addRoomAt = (point: Point, storey: number): void => {
    const room = finders[storey]?.roomAround(point)
    if (!room) return notify('problem', message('dxf.notEnclosed'))
    dismissProblems()
    setClicked([...clicked, { storey, room }])
  }
  return {
    storeys,
    foundAgainCount: sum(foundAgain, ({ length }) => length),
    hasClickedRooms: clicked.length > 0,
    addRoomAt,
    forgetClicks: () => setClicked([]),
  }
}
