import type { ReactNode } from 'react'
import type { Hall } from '@shared/documents/hall'
import { Dice } from '../ui/Dice'
import { useWords } from '../ui/language'

export function PublicDraw({ fingerprint, dice }: NonNullable<Hall['draw']>): ReactNode {
  const { t } = useWords()
  return (
    <section className="hall-draw">
      <p>{t('hall.fingerprint')}</p>
      <code>{fingerprint}</code>
      <p>{t(dice ? 'hall.thrown' : 'hall.toThrow')}</p>
      <Dice digits={dice} />
    </section>
  )
}
