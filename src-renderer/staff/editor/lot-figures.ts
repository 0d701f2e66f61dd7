import { useEffect, useEffectEvent } from 'react'
import { buildingOf } from '@shared/building/building'
import { placeOfLots } from '@shared/building/findings'
import { currentSetup } from '../setup/draft'
import { showFloor, useEditorState } from '../setup/editor-state'

/** Shows a figure on each lot of the plan, for as long as the component that calls it is there. */
export function useLotFigures(
  title: string,
  values: readonly (readonly [lot: string, value: number | null])[] | undefined,
  format: (value: number) => string,
): void {
  const show = useEffectEvent((): void => {
    const numbers = values?.flatMap(([, value]) => value ?? []) ?? []
    const low = Math.min(...numbers)
    const high = Math.max(...numbers)
    const figureOf = (value: number | null): { text: string; heat: number } =>
      value === null ? { text: '–', heat: 0 } : { text: format(value), heat: (value - low) / (high - low || 1) }
    const lots = new Map(values?.map(([lot, value]) => [lot, figureOf(value)]))
    useEditorState.setState({
      figures: numbers.length > 0 ? { title, low: format(low), high: format(high), lots } : undefined,
    })
  })
  useEffect(() => {
    show()
    return () => useEditorState.setState({ figures: undefined })
  }, [title, values])
}

/** Shows the floor of the first of these lots, and selects the ones that are on that floor. */
export function showLots(ids: readonly string[]): void {
  const building = buildingOf(currentSetup())
  const lots = ids.flatMap((id) => building.lots.find(id) ?? [])
  const place = placeOfLots(
    building,
    lots.filter(({ floor }) => floor === lots[0]?.floor),
  )
  if (lots.length > 0 && 'floor' in place) showFloor(place.floor, place.lots)
}
