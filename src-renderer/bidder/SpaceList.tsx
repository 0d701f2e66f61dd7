import type { ReactNode } from 'react'
import type { Space } from '@shared/building/space'
import { SpaceCard } from '@shared/listing/SpaceCard'
import { useWords } from '../ui/language'
import { showSpace } from './navigation'
import { building } from './page'

const CARD_PLAN = { width: 140, height: 116 }

/** A card that leads to the sheet of its space. */
function SpaceButton({ space }: { space: Space }): ReactNode {
  const words = useWords()
  return (
    <button type="button" className="space-card" onClick={() => showSpace(space)}>
      <SpaceCard building={building} space={space} words={words} plan={CARD_PLAN} />
    </button>
  )
}

export function SpaceList({ spaces }: { spaces: readonly Space[] }): ReactNode {
  return (
    <ul className="space-list">
      {spaces.map((space) => (
        <li key={space.key}>
          <SpaceButton space={space} />
        </li>
      ))}
    </ul>
  )
}
