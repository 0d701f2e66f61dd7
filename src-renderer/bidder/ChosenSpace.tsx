import { X } from 'lucide-react'
import { useEffect, useRef, type ReactNode } from 'react'
import { highestOf } from '@shared/basics/cents'
import { spaceName } from '@shared/bids/describe'
import { allowsUse, usesOf } from '@shared/building/building'
import { capOf } from '@shared/building/caps'
import { placeableFault } from '@shared/building/placeable-list'
import type { BidderType } from '@shared/building/setup'
import { reservePrice, type Space } from '@shared/building/space'
import { nearestSpaces } from '@shared/building/space-search'
import { placeFault, shaftFault, sizeFault, usesOpenTo } from '@shared/building/suitability'
import { offerFacts } from '@shared/listing/facts'
import { SpaceSheet } from '@shared/listing/SpaceSheet'
import { message, type Message } from '@shared/messages'
import { useSize } from '../plan/use-size'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'
import { useAffordable, useType } from './list'
import { usePageNavigation } from './navigation'
import { NewBid } from './NewBid'
import { building, typesShownTo } from './page'
import { SpaceList } from './SpaceList'
import { TypeChoice } from './TypeChoice'
import { toBidder } from './verdicts'

const MOST_OFFERED = 3
const MOST_PLAN_HEIGHT = 380

/** Why a bidder of this type, or without one of any type, cannot bid on a valid space. */
function obstacleTo(type: BidderType | undefined, space: Space): Message | null {
  if (typesShownTo(type).some((each) => usesOpenTo(building, each, space).length > 0)) return null
  if (!type) return message('page.nobodyMay')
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

function Sheet({ space, types }: { space: Space; types: readonly BidderType[] }): ReactNode {
  const words = useWords()
  const [ref, { width }] = useSize()
  return (
    <div ref={ref}>
      {width > 0 && (
        <SpaceSheet
          building={building}
          space={space}
          words={words}
          width={width}
          planHeight={Math.min(MOST_PLAN_HEIGHT, width)}
          terms={offerFacts(building, space, types, words)}
        />
      )}
    </div>
  )
}

/** The lots that the bidder has chosen: the sheet of their space and the fields of a bid, or what is in his way. */
export function ChosenSpace({ space }: { space: Space }): ReactNode {
  const { t, say, area } = useWords()
  const type = useType()
  const affordable = useAffordable()
  const fault = placeableFault(building, space)
  const obstacle = fault ?? obstacleTo(type, space)
  const nearest = obstacle ? nearestSpaces(affordable, space, MOST_OFFERED) : []
  const mayKey = type ? 'page.may' : 'page.onOffer'
  const form = useRef<HTMLDivElement>(null)
  const top = useRef<HTMLDivElement>(null)
  const { chosen, isFromCard } = usePageNavigation()
  useEffect(() => {
    // The plans take their height only once their frames have been measured.
    const timer = setTimeout(() => isFromCard && top.current?.scrollIntoView(), 50)
    return () => clearTimeout(timer)
  }, [chosen, isFromCard])
  return (
    <div ref={top} className="stack chosen-space">
      <div className="row">
        <div className="grow">
          {!fault && <h2>{say(spaceName(building, space))}</h2>}
          <p>{`${area(space.area)} · ${t('page.from', { rent: reservePrice(building, space) })}`}</p>
        </div>
        <Button icon={X} label={t('finder.clear')} onPress={() => usePageNavigation.setState({ chosen: [] })} />
      </div>
      <Callout tone={obstacle ? 'warning' : 'done'}>
        <strong className="second-line">{t(obstacle ? 'page.mayNot' : mayKey)}</strong>
        {obstacle && say(toBidder(obstacle))}
      </Callout>
      {!obstacle && (
        <Button onPress={() => form.current?.scrollIntoView({ block: 'center' })}>{t('page.toBid')}</Button>
      )}
      {obstacle && <h3>{t(nearest.length > 0 ? 'page.nearest' : 'page.noNearest')}</h3>}
      {nearest.length > 0 && <SpaceList spaces={nearest} />}
      {!fault && <Sheet space={space} types={typesShownTo(obstacle ? undefined : type)} />}
      {!obstacle && (
        <div ref={form} className="stack">
          {type ? <NewBid key={space.key} type={type} space={space} /> : <TypeChoice question={t('page.typeToBid')} />}
        </div>
      )}
    </div>
  )
}
