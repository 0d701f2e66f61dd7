import { CircleHelp, FileUp } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { HeatKey } from '@renderer/plan/Legend'
import { RuleColouring } from '@renderer/plan/RuleColouring'
import { Button } from '@renderer/ui/Button'
import { Choices } from '@renderer/ui/Choices'
import { useWords } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import { buildingOf } from '@shared/building/building'
import { ActionButton, FileActions } from '../setup/ActionButton'
import { exportSetup, actionEntries, type Actions } from '../setup/actions'
import { useSetup } from '../setup/draft'
import { putToolAway, useEditorState } from '../setup/editor-state'
import { ReadyCheck } from '../setup/ReadyCheck'
import { useKeys } from '../setup/use-keys'
import { ACTIONS, LOT_ACTIONS, TOOL_ACTIONS } from './actions'
import { AllotmentPanel } from './AllotmentPanel'
import { DrawingCanvas } from './DrawingCanvas'
import { chooseDrawing, choosePicture, chooseSetup } from './files'
import { FloorList } from './FloorList'
import { showHelp } from './HelpSheet'
import { Inspector } from './Inspector'
import { drawingKey } from './keys'
import { showVariants } from './Variants'
import './editor.css'

function Colouring(): ReactNode {
  const rule = useEditorState((state) => state.colouredBy)
  const figures = useEditorState((state) => state.figures)
  const building = buildingOf(useSetup())
  if (figures)
    return (
      <div className="legend">
        <HeatKey text={figures.title} low={figures.low} high={figures.high} />
      </div>
    )
  return (
    <div className="legend colouring">
      <RuleColouring
        building={building}
        rule={rule}
        onChange={(colouredBy) => useEditorState.setState({ colouredBy })}
      />
    </div>
  )
}

export function EditorScreen(): ReactNode {
  const { t } = useWords()
  const tool = useEditorState((state) => state.tool)
  const isJudging = useEditorState((state) => state.isJudging === true)
  const hasLots = useSetup().floors.some(({ lots }) => lots.length > 0)
  useKeys(ACTIONS, drawingKey)
  useEffect(() => putToolAway, [])
  const buttons = (actions: Actions): ReactNode =>
    actionEntries(actions).map(([id, action]) => <ActionButton key={id} id={id} action={action} />)
  return (
    <>
      <div className="bar toolbar">
        {buttons(TOOL_ACTIONS)}
        <hr />
        {buttons(LOT_ACTIONS)}
        <hr />
        <Menu
          icon={FileUp}
          text={t('draw.files')}
          items={[
            { text: t('draw.importDxf'), run: chooseDrawing },
            { text: t('draw.importPicture'), run: choosePicture },
            null,
            { text: t('draw.importSetup'), run: chooseSetup },
            { text: t('draw.exportSetup'), run: exportSetup },
            null,
            { text: t('variant.menu'), run: showVariants },
          ]}
        />
        <span className="grow" />
        <Button tone="quiet" icon={CircleHelp} label={`${t('draw.help')} (?)`} onPress={showHelp} />
        <FileActions />
      </div>
      <div className="screen">
        <FloorList />
        <div className="column">
          <DrawingCanvas />
          <Colouring />
          <p className="tool-hint">
            <strong>{t(`do.${tool}`)}</strong> {t(`how.${tool}`)}
          </p>
        </div>
        <aside className="side inspector">
          {hasLots && (
            <Choices
              look="tabs"
              label={t('allotment.panel')}
              value={isJudging}
              options={[
                [false, t('allotment.drawTab')],
                [true, t('allotment.tab')],
              ]}
              onChange={(next) => useEditorState.setState({ isJudging: next })}
            />
          )}
          {isJudging && hasLots ? (
            <AllotmentPanel />
          ) : (
            <>
              <Inspector />
              <ReadyCheck />
            </>
          )}
        </aside>
      </div>
    </>
  )
}
