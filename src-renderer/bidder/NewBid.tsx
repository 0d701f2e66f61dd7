import { Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { assertDefined } from '@shared/basics/assert'
import type { Verdict } from '@shared/bids/admission'
import { BLANK_LINE, type SheetLine } from '@shared/bids/desk-sheet'
import type { BidderType } from '@shared/building/setup'
import { reservePrice, type Space } from '@shared/building/space'
import { usesOpenTo } from '@shared/building/suitability'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'
import { BidFields, Remarks } from './BidFields'
import { setLines, useList } from './list'
import { goToStep, usePageNavigation } from './navigation'
import { building } from './page'
import { judgeLines } from './verdicts'

export function NewBid({ type, space }: { type: BidderType; space: Space }): ReactNode {
  const { t, say, amount } = useWords()
  const list = useList()
  const uses = usesOpenTo(building, type, space)
  const [line, setLine] = useState<SheetLine>({
    ...BLANK_LINE,
    lots: space.key,
    use: uses.length === 1 ? assertDefined(uses[0]).id : '',
  })
  const [hasSubmitted, setHasSubmitted] = useState(false)
  const verdictOn = (added: SheetLine): Verdict | null | undefined => judgeLines(list, [...list.lines, added]).at(-1)
  if (list.lines.some(({ lots }) => lots === space.key)) {
    return <Button onPress={() => goToStep('bids')}>{t('page.inList')}</Button>
  }
  // A refusal that no rent or use could mend is shown before the bidder fills anything in.
  const bestCaseVerdict = verdictOn({
    ...line,
    use: assertDefined(uses[0]).id,
    rent: amount(reservePrice(building, space)),
  })
  if (
    bestCaseVerdict?.outcome === 'refused' &&
    ['not-admitted', 'above-limit', 'new-space-too-late', 'too-many-spaces', 'all-or-nothing'].includes(
      bestCaseVerdict.code,
    )
  ) {
    return <Callout tone="warning">{say(bestCaseVerdict.reason)}</Callout>
  }
  const verdict = verdictOn(line)
  const add = (): void => {
    if (verdict?.outcome === 'refused') return setHasSubmitted(true)
    setLines([...list.lines, { ...line, isNeverShown: true }])
    usePageNavigation.setState({ chosen: [] })
    goToStep('bids')
  }
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault()
        add()
      }}
    >
      <BidFields type={type} space={space} line={line} onChange={setLine} />
      <Remarks line={line} verdict={hasSubmitted || verdict?.outcome !== 'refused' ? verdict : null} />
      <Button type="submit" tone="primary" icon={Plus}>
        {t('page.add')}
      </Button>
    </form>
  )
}
