import { CircleHelp, FileUp } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Choices } from '@renderer/ui/Choices'
import { useWords } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import { ActionButton, FileActions } from '../setup/ActionButton'
import { exportSetup, actionEntries, type Actions } from '../setup/actions'
import { useEditable, useSetup } from '../setup/draft'
import { putToolAway, useEditorState } from '../setup/editor-state'
import { ReadyCheck } from '../setup/ReadyCheck'
import { useKeys } from '../setup/use-keys'
import { ACTIONS, LOT_ACTIONS, TOOL_ACTIONS } from './actions'
import { AllotmentPanel } from './AllotmentPanel'
import { DrawingPane } from './DrawingPane'
import { chooseDrawing, choosePicture, chooseSetup } from './files'
import { FloorList } from './FloorList'
import { showHelp } from './HelpSheet'
import { Inspector } from './Inspector'
import { drawingKey } from './keys'
import { showVariants } from './Variants'
import './editor.css'

function Editor(): ReactNode {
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
        {hasLots && buttons(LOT_ACTIONS)}
        {hasLots && <hr />}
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
        <DrawingPane tool={tool} />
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

/** The building once it is fixed. */
function Viewer(): ReactNode {
  return (
    <div className="screen">
      <FloorList />
      <DrawingPane tool="look" />
      <aside className="side inspector">
        <fieldset className="column read-only" disabled>
          <Inspector />
        </fieldset>
      </aside>
    </div>
  )
}

export function EditorScreen(): ReactNode {
  return useEditable() ? <Editor /> : <Viewer />
}
