import { CircleHelp, FileUp } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import { ActionButton, FileActions } from './ActionButton'
import { ACTIONS, LOT_ACTIONS, TOOLS, type ActionId } from './actions'
import { DrawingCanvas } from './DrawingCanvas'
import { takeTool, useEditorState } from './editor-state'
import { chooseDrawing, choosePicture, chooseSetup, exportSetup } from './files'
import { FloorList } from './FloorList'
import { showHelp } from './HelpSheet'
import { Inspector } from './Inspector'
import { drawingKey, useKeys } from './keys'
import { ReadyCheck } from './ReadyCheck'
import './editor.css'

export function EditorScreen(): ReactNode {
  const { t } = useWords()
  const tool = useEditorState((state) => state.tool)
  useKeys(ACTIONS, drawingKey)
  useEffect(() => () => takeTool('select'), [])
  const buttons = (actions: object): ReactNode =>
    Object.keys(actions).map((id) => (
      <ActionButton key={id} id={id as ActionId} named={id in TOOLS && id !== 'select' && id !== 'pan'} />
    ))
  return (
    <>
      <div className="bar toolbar">
        {buttons(TOOLS)}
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
          <p className="tool-hint">
            <strong>{t(`do.${tool}`)}</strong> {t(`how.${tool}`)}
          </p>
        </div>
        <aside className="side inspector">
          <Inspector />
          <ReadyCheck />
        </aside>
      </div>
    </>
  )
}
