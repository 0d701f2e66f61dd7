import { Plus, X, ZoomIn, ZoomOut } from 'lucide-react'
import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { assertDefined } from '@shared/basics/assert'
import { highestOf } from '@shared/basics/cents'
import { withItemToggled } from '@shared/basics/lists'
import type { Verdict } from '@shared/bids/admission'
import { spaceName } from '@shared/bids/describe'
import { BLANK_LINE, type SheetLine } from '@shared/bids/desk-sheet'
import { allowsUse, usesOf, type Floor, type Lot } from '@shared/building/building'
import { capOf } from '@shared/building/caps'
import { remarksOnSpace } from '@shared/building/place-rules'
import { isPlaceable } from '@shared/building/placeable-list'
import type { BidderType } from '@shared/building/setup'
import { reservePrice, spaceFault, spaceOf, type Space } from '@shared/building/space'
import { nearestSpaces } from '@shared/building/space-search'
import { placeFault, shaftFault, sizeFault, usesOpenTo } from '@shared/building/suitability'
import { message, type Message } from '@shared/messages'
import { PlanKey } from '@shared/plan/FloorDrawing'
import { WALL } from '@shared/plan/palette'
import { FloorPicker } from '../plan/FloorPicker'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { Select } from '../ui/Field'
import { useWords } from '../ui/language'
import { BidFields, Remarks } from './BidFields'
import { judgeLines, setLines, useAffordable, useList } from './list'
import { goToStep, usePageNavigation } from './navigation'
import { building, floors } from './page'
import { Search } from './Search'
import { SpaceList } from './SpaceList'

const MOST_OFFERED = 3

/** Why a bidder of this type cannot bid on this space, or could never win it. Null where nothing is in his way. */
function obstacleTo(type: BidderType, space: Space): Message | null {
  const fault = spaceFault(building, space)
  if (fault) return fault
  if (usesOpenTo(building, type, space).length > 0)
    return isPlaceable(building, space) ? null : message('space.strands')
  const caps = usesOpenTo(building, type, space, true).map((use) => capOf(building, type, space, use))
  if (caps.length > 0) return message('page.tooDear', { least: reservePrice(building, space), cap: highestOf(...caps) })
  const uses = usesOf(building, type)
  const use = uses.find((each) => allowsUse(space, each)) ?? uses[0]
  if (!use) return message('page.mayNot')
  return (
    placeFault(building, space, use) ??
    sizeFault(building, space, type, use) ??
    shaftFault(building, space, use, '', undefined)
  )
}

function NewBid({ type, space }: { type: BidderType; space: Space }): ReactNode {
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
    setLines([...list.lines, line])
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

function ChosenSpace({ type, space }: { type: BidderType; space: Space }): ReactNode {
  const { t, say, area, money } = useWords()
  const obstacle = obstacleTo(type, space)
  const affordable = useAffordable(type)
  const nearest = obstacle ? nearestSpaces(affordable, space, MOST_OFFERED) : []
  return (
    <div className="stack">
      <div className="row">
        <p className="grow">
          <small className="second-line">{t('column.area')}</small>
          <span className="figure">{area(space.area)}</span>
        </p>
        <p className="grow">
          <small className="second-line">{t('page.least')}</small>
          <span className="figure">{money(reservePrice(building, space))}</span>
        </p>
        <Button icon={X} label={t('finder.clear')} onPress={() => usePageNavigation.setState({ chosen: [] })} />
      </div>
      <Callout tone={obstacle ? 'warning' : 'done'}>
        <strong className="second-line">
          {obstacle ? t('page.mayNot') : t('page.may', { space: spaceName(building, space) })}
        </strong>
        {obstacle && say(obstacle)}
      </Callout>
      {remarksOnSpace(building, space).map((note, i) => (
        <p key={i}>{say(note)}</p>
      ))}
      {!obstacle && <NewBid key={space.key} type={type} space={space} />}
      {obstacle && <h3>{t(nearest.length > 0 ? 'page.nearest' : 'page.noNearest')}</h3>}
      {nearest.length > 0 && <SpaceList spaces={nearest} />}
    </div>
  )
}

/** The step in which a bidder finds a space, by tapping lots on the plan or by searching. */
export function Find({ type }: { type: BidderType }): ReactNode {
  const words = useWords()
  const { t, say } = words
  const { chosen, floor } = usePageNavigation()
  const [isZoomed, setZoomed] = useState(false)
  const affordable = useAffordable(type)
  const usableLots = useMemo(() => new Set(affordable.flatMap(({ lots }) => lots)), [affordable])
  useEffect(() => {
    const hasUsable = ({ lots }: Floor): boolean => lots.some((lot) => usableLots.has(lot))
    const { floor: shownFloor, chosen: tapped } = usePageNavigation.getState()
    if (tapped.length === 0 && !hasUsable(shownFloor))
      usePageNavigation.setState({ floor: floors.find(hasUsable) ?? shownFloor })
  }, [usableLots])
  const unusableFill = '#e3e6ea'
  const tap = (lot: Lot): void => usePageNavigation.setState({ chosen: withItemToggled(chosen, lot) })
  return (
    <div className="two-columns with-plan">
      <section className="panel stack" aria-label={t('page.plan')}>
        <div className="row">
          <Select
            className="grow"
            aria-label={t('plan.floor')}
            value={floor}
            options={floors.map((each) => [each, say(each.label)])}
            onChange={(next) => usePageNavigation.setState({ floor: next, chosen: [] })}
          />
          <Button icon={isZoomed ? ZoomOut : ZoomIn} onPress={() => setZoomed(!isZoomed)}>
            {t(isZoomed ? 'page.smaller' : 'page.larger')}
          </Button>
        </div>
        <div>
          <FloorPicker
            building={building}
            floor={floor}
            chosen={chosen}
            onLot={tap}
            zoom={isZoomed ? 2.4 : 1}
            overlay={{ lotFill: (lot) => (usableLots.has(lot) ? undefined : unusableFill) }}
          />
          <PlanKey building={building} words={words}>
            {floor.freeLots.some((lot) => !usableLots.has(lot)) && (
              <span>
                <i style={{ background: unusableFill, width: 14, height: 12, outline: `1px solid ${WALL}` }} />
                {t('page.notForYou')}
              </span>
            )}
          </PlanKey>
        </div>
        {chosen.length > 0 ? <ChosenSpace type={type} space={spaceOf(building, chosen)} /> : <p>{t('page.tap')}</p>}
      </section>
      <Search type={type} />
    </div>
  )
}
