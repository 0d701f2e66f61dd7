import { Dice1, Dice2, Dice3, Dice4, Dice5, Dice6 } from 'lucide-react'
import type { ReactNode } from 'react'

const FACES = [Dice1, Dice2, Dice3, Dice4, Dice5, Dice6]

/** Thrown dice, as large as the text around them allows. */
export function Dice({ digits }: { digits: string }): ReactNode {
  return (
    <div className="dice" role="img" aria-label={[...digits].join(' ')}>
      {[...digits].map((digit, i) => {
        const Face = FACES[Number(digit) - 1]
        return Face && <Face key={i} size="2.6em" strokeWidth={1.75} aria-hidden />
      })}
    </div>
  )
}
