import { useState, type ReactNode } from 'react'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'

interface NumberQuestion {
  readonly title: string
  readonly label: string
  readonly unit?: string
  readonly initial: number
  readonly min: number
  readonly max: number
  readonly whole?: boolean
}

function NumberDialog({
  title,
  initial: first,
  done,
  ...field
}: NumberQuestion & { done: (value?: number) => void }): ReactNode {
  const { t } = useWords()
  const [value, setValue] = useState(first)
  return (
    <Dialog title={title} onClose={() => done()} action={{ text: t('action.apply'), run: () => done(value) }}>
      <NumberField {...field} value={value} onChange={setValue} />
    </Dialog>
  )
}

export function askNumber(question: NumberQuestion): Promise<number | undefined> {
  return showDialog<number>((done) => <NumberDialog {...question} done={done} />)
}
