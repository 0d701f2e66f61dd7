import { useMemo, useState } from 'react'
import type { TakenRoom } from '@shared/building/setup'
import { commonKindOf } from '@shared/import/rooms/common-rooms'
import type { Room } from '@shared/import/rooms/storey'
import { usePicked } from '../setup/editor-state'

export type RoomRole = TakenRoom['role']

/** The role that a click gives a room, by the role that it has. */
export const NEXT_ROLE: Readonly<Record<RoomRole, RoomRole>> = { lot: 'common', common: 'none', none: 'lot' }

/** What each room becomes: what staff chose now, else at the last import, else what its name suggests. */
export function useRoles(): [
  roleOf: (room: Room) => RoomRole,
  setRole: (rooms: readonly Room[], role: RoomRole) => void,
] {
  const { floors } = usePicked().setup
  // The choices are keyed by outline, since the rooms are found anew whenever a layer is ticked.
  const [chosenRoles, setChosenRoles] = useState<ReadonlyMap<string, RoomRole>>(new Map())
  const roleOf = useMemo(() => {
    const keyOf = ({ id, name, outline }: Room): string => (id ? `${id} ${name}` : String(outline))
    const lastImportRoles = new Map(
      floors.flatMap(({ lastImport }) => lastImport?.rooms ?? []).map((room) => [keyOf(room), room.role]),
    )
    return (room: Room): RoomRole =>
      chosenRoles.get(`${room.id} ${String(room.outline)}`) ??
      chosenRoles.get(String(room.outline)) ??
      room.earlierRole ??
      lastImportRoles.get(keyOf(room)) ??
      (commonKindOf(room) ? 'common' : 'lot')
  }, [floors, chosenRoles])
  const setRole = (rooms: readonly Room[], role: RoomRole): void =>
    setChosenRoles(
      new Map([
        ...chosenRoles,
        ...rooms.flatMap(({ id, outline }) =>
          [`${id} ${String(outline)}`, String(outline)].map((key) => [key, role] as const),
        ),
      ]),
    )
  return [roleOf, setRole]
}
