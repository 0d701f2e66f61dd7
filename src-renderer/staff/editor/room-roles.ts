import { useMemo, useState } from 'react'
import type { TakenRoom } from '@shared/building/setup'
import { commonKindOf } from '@shared/import/rooms/common-rooms'
import type { Room } from '@shared/import/rooms/storey'
import { usePicked } from '../setup/editor-state'

export type Role = TakenRoom['role']

/** The role that a click gives a room, by the role that it has. */
export const NEXT_ROLE: Readonly<Record<Role, Role>> = { lot: 'common', common: 'none', none: 'lot' }

/** What each room becomes: what staff chose now, else at the last import, else what its name suggests. */
export function useRoles(): [roleOf: (room: Room) => Role, choose: (rooms: readonly Room[], role: Role) => void] {
  const { floors } = usePicked().setup
  // The choices are keyed by outline, since the rooms are found anew whenever a layer is ticked.
  const [chosen, setChosen] = useState<ReadonlyMap<string, Role>>(new Map())
  const roleOf = useMemo(() => {
    const keyOf = ({ id, name, outline }: Room): string => (id ? `${id} ${name}` : String(outline))
    const earlier = new Map(
      floors.flatMap(({ lastImport }) => lastImport?.rooms ?? []).map((room) => [keyOf(room), room.role]),
    )
    return (room: Room): Role =>
      chosen.get(`${room.id} ${String(room.outline)}`) ??
      chosen.get(String(room.outline)) ??
      earlier.get(keyOf(room)) ??
      (commonKindOf(room) ? 'common' : 'lot')
  }, [floors, chosen])
  const choose = (rooms: readonly Room[], role: Role): void =>
    setChosen(
      new Map([
        ...chosen,
        ...rooms.flatMap(({ id, outline }) =>
          [`${id} ${String(outline)}`, String(outline)].map((key) => [key, role] as const),
        ),
      ]),
    )
  return [roleOf, choose]
}
