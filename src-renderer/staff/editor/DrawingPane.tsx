import type { ReactNode } from 'react'
import { HeatKey } from '@renderer/plan/Legend'
import { RuleColouring } from '@renderer/plan/RuleColouring'
import { useWords } from '@renderer/ui/language'
import { buildingOf } from '@shared/building/building'
import { useSetup } from '../setup/draft'
import { useEditorState, type ToolName } from '../setup/editor-state'
import { DrawingCanvas } from './DrawingCanvas'
import { ShaftKeys } from './ShaftKeys'

/** The drawing, with its key and a line on how to use the tool. */
export function DrawingPane({ tool }: { tool: ToolName }): ReactNode {
  const { t } = useWords()
  const setup = useSetup()
  const rule = useEditorState((state) => state.colouredBy)
  const figures = useEditorState((state) => state.figures)
  return (
    <div className="column">
      <DrawingCanvas toolName={tool} />
      <div className="legend colouring">
        {figures ? (
          <HeatKey text={figures.title} low={figures.low} high={figures.high} />
        ) : (
          <RuleColouring
            building={buildingOf(setup)}
            rule={rule}
            onChange={(colouredBy) => useEditorState.setState({ colouredBy })}
          />
        )}
        <ShaftKeys setup={setup} />
      </div>
      <p className="tool-hint">
        <strong>{t(`do.${tool}`)}</strong> {t(`how.${tool}`)}
      </p>
    </div>
  )
}
