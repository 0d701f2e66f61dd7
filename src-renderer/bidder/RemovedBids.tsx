import { Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { spaceName } from '@shared/bids/describe'
import { spaceNamed } from '@shared/bids/typed-bid'
import { textIn } from '@shared/building/practice'
import { message } from '@shared/messages'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'
import { forgetRemoved, setLines, useList } from './list'
import { building } from './page'

/** The page cannot know whether a desk took the code that it showed, so the bidder says so. */
export function RemovedBids(): ReactNode {
  const { t, say } = useWords()
  const { lines, removed = [] } = useList()
  return removed
    .filter(({ lots }) => !lines.some((line) => line.lots === lots))
    .map((line) => {
      const space = spaceNamed(building, line.lots)
      return (
        <section key={line.lots} className="panel stack removed-bid">
          <Callout tone="warning">
            {say(
              textIn(
                building.setup,
                message('page.removed', { space: space ? spaceName(building, space) : line.lots }),
              ),
            )}
          </Callout>
          <div className="row wrap actions">
            <Button icon={Undo2} onPress={() => setLines([...lines, line])}>
              {t('page.putBack')}
            </Button>
            <Button onPress={() => forgetRemoved(line)}>{t('page.notHandedIn')}</Button>
          </div>
        </section>
      )
    })
}
