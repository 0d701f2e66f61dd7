import { useMemo, useState, type ReactNode } from 'react'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { LegendKey } from '@renderer/plan/Legend'
import { RuleColouring } from '@renderer/plan/RuleColouring'
import { SpaceFilterFields } from '@renderer/plan/SpaceFilterFields'
import { SpaceVerdict } from '@renderer/plan/SpaceVerdict'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { Lots } from '@renderer/ui/Lots'
import { Table } from '@renderer/ui/Table'
import { withItemToggled } from '@shared/basics/lists'
import { buildingOf, type Lot } from '@shared/building/building'
import { editionOf } from '@shared/building/edition'
import { reservePrice, spaceFault, spaceOf } from '@shared/building/space'
import { digitsInNumbers, numberOfSpace } from '@shared/building/space-numbers'
import { directionsOf, spacesMatching, type SpaceFilter } from '@shared/building/space-search'
import { spacesToBidOn, usesOpenTo } from '@shared/building/suitability'
import { countSpaces } from '@shared/building/valid-spaces'
import { ACCENT } from '@shared/plan/palette'
import { ruleColours, type LotRule } from '@shared/plan/rule-colours'
import { PrintButton } from '../parts/PrintButton'
import { useSetup } from '../setup/draft'
import { useAuction } from '../state/session'
import './spaces.css'

const MATCH_FILL = '#f6cf7d'

/** The space finder: click lots to see whether they are a valid space, or ask for the spaces that fit some wishes. */
export function SpacesScreen(): ReactNode {
  const words = useWords()
  const { t, say, area, money } = words
  const [colouredBy, setColouredBy] = useState<LotRule>()
  const building = buildingOf(useSetup())
  // A sheet is drawn from the record, whose numbers may differ from those of a drawing that is not saved yet.
  const isSaved = editionOf(useAuction().building.setup) === editionOf(building.setup)
  const spaceCount = countSpaces(building)
  const [filter, setFilter] = useState<SpaceFilter>({})
  const [lots, setLots] = useState<readonly Lot[]>([])
  const matches = useMemo(() => spacesMatching(building, spacesToBidOn(building), filter), [building, filter])
  const hasFilter = Object.values(filter).some((value) => value !== undefined)
  const overlay = useMemo(() => {
    const matchingLots = new Set(hasFilter && !colouredBy ? matches.flatMap((space) => space.lots) : [])
    const colours = colouredBy && ruleColours(building, colouredBy, words)
    const lotFill = (lot: Lot): string | undefined => {
      if (lots.includes(lot)) return `${ACCENT}44`
      return matchingLots.has(lot) ? MATCH_FILL : colours?.lotFill(lot)
    }
    return { lotFill }
  }, [matches, hasFilter, lots, building, colouredBy, words])
  const space = lots.length > 0 ? spaceOf(building, lots) : undefined
  const validSpace = space && !spaceFault(building, space) ? space : undefined
  const number = validSpace && numberOfSpace(building, validSpace)

  return (
    <div className="screen">
      <BuildingPlan
        building={building}
        overlay={overlay}
        highlight={validSpace}
        onLot={(lot) => setLots(lot ? withItemToggled(lots, lot) : [])}
        legend={
          <>
            <RuleColouring building={building} rule={colouredBy} onChange={setColouredBy} />
            {hasFilter && !colouredBy && <LegendKey paint={{ fill: MATCH_FILL }} text={t('finder.key')} />}
          </>
        }
      />
      <aside className="side">
        <div className="padded stack finder">
          <div className="row">
            <h2 className="grow">{space ? <Lots space={space} /> : t('finder.title')}</h2>
            {space && <Button onPress={() => setLots([])}>{t('finder.clear')}</Button>}
          </div>
          {space ? <SpaceVerdict building={building} space={space} /> : <p className="soft">{t('finder.help')}</p>}
          {validSpace && (
            <div className="row">
              <small className="grow">
                {t('finder.openTo', {
                  types:
                    building.types.all
                      .filter((type) => usesOpenTo(building, type, validSpace).length > 0)
                      .map(({ id }) => say(building.labels.type(id)))
                      .join(', ') || t('word.none'),
                })}
              </small>
              {number && isSaved && (
                <PrintButton
                  order={{ kind: 'space', space: number, language: words.language }}
                  text={t('sheet.print')}
                />
              )}
            </div>
          )}
          <div className="filter">
            <SpaceFilterFields building={building} filter={filter} onChange={setFilter} asksType />
          </div>
          {spaceCount.ok ? (
            <h3 role="status">{t('finder.count', { count: matches.length })}</h3>
          ) : (
            <Callout tone="problem">{spaceCount.problems.map(say)}</Callout>
          )}
        </div>
        <Table
          label={t('screen.spaces')}
          rows={matches}
          empty={t('search.nothing')}
          selected={space}
          onSelect={(chosen) => setLots(chosen.lots)}
          columns={[
            {
              title: t('column.entry'),
              width: `${digitsInNumbers(building) + 2}ch`,
              cell: (each) => numberOfSpace(building, each),
            },
            {
              title: t('column.lots'),
              width: '1fr',
              cell: (each) => (
                <>
                  <Lots space={each} />
                  <small className="second-line">
                    {directionsOf(building, each)
                      .map((direction) => t(`compass.${direction}`))
                      .join(', ')}
                  </small>
                </>
              ),
            },
            { title: t('column.area'), width: '84px', numeric: true, cell: (each) => area(each.area) },
            {
              title: t('column.reserve'),
              width: '84px',
              numeric: true,
              cell: (each) => money(reservePrice(building, each)),
            },
          ]}
        />
      </aside>
    </div>
  )
}
