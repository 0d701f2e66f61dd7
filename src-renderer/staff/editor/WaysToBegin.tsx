import { FileUp, Image, Square } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { chooseDrawing, choosePicture } from './files'
import { chooseTool } from './tools'

/** The ways to begin a drawing, shown on the plan of a building that is still empty. */
export function WaysToBegin(): ReactNode {
  const { t } = useWords()
  return (
    <section className="ways-to-begin stack">
      <h2>{t('draw.begin')}</h2>
      <Button tone="primary" icon={FileUp} onPress={chooseDrawing}>
        {t('draw.importDxf')}
      </Button>
      <Button icon={Image} onPress={choosePicture}>
        {t('draw.importPicture')}
      </Button>
      <Button icon={Square} onPress={() => chooseTool('rectangle')}>
        {t('draw.fromNothing')}
      </Button>
    </section>
  )
}
