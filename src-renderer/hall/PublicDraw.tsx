import type { ReactNode } from 'react'
import { describeReopening, shownCode } from '@shared/auction/lottery-seal'
import type { Hall } from '@shared/documents/hall'
import { Dice } from '../ui/Dice'
import { useWords } from '../ui/language'

export function PublicDraw({ dice, ...seal }: NonNullable<Hall['draw']>): ReactNode {
  const { t, say } = useWords()
  const reopening = describeReopening(seal)
  return (
    <section className="hall-draw">
      {reopening && (
        <p className="hall-reopened" role="alert">
          {say(reopening)}
        </p>
      )}
      <p>{t(reopening ? 'hall.newFingerprint' : 'hall.fingerprint')}</p>
      <code>{shownCode(seal)}</code>
      {seal.seal && <small>{t('seal.firstHalf')}</small>}
      <p>{t(dice ? 'hall.thrown' : 'hall.toThrow')}</p>
      <Dice digits={dice} />
    </section>
  )
}
