// What bidder types, uses and utilities have in common: a row in a table, a name, and a way to add and remove one.
import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { usePreferences } from '@renderer/state/preferences'
import { Button } from '@renderer/ui/Button'
import { IdField } from '@renderer/ui/IdField'
import { useWords } from '@renderer/ui/language'
import { assertDefined } from '@shared/basics/assert'
import { labelsOf } from '@shared/building/labels'
import type { Setup } from '@shared/building/setup'
import { lossesOf } from '@shared/drawing/losses'
import { freeIdFor, LABEL_KIND, nameFrom, withItemLabelled, type NamedList } from '@shared/drawing/names'
import { freeId } from '@shared/drawing/naming'
import { withItemRenamed } from '@shared/drawing/references'
import { type Label } from '@shared/messages'
import { edit, setValue } from '../setup/draft'
import { AddButton } from '../setup/fields'
import { NameFields } from '../setup/NameFields'
import { showRules, useSections } from '../setup/sections'
import { useAuction } from '../state/session'
import { useDependants } from './dependants'
import { Cells, FoldButton, Unfolded, useIsUnfolded, useWanted } from './parts'

interface ItemPlace {
  readonly setup: Setup
  readonly list: NamedList
  readonly index: number
}

function labelsIn(setup: Setup, list: NamedList): Label[] {
  return setup[list].map(({ id }) => labelsOf(setup)[LABEL_KIND[list]](id))
}

/** Rows go by their places, which move when an item goes. */
function foldRowsOf(list: NamedList): void {
  useSections.setState(({ unfolded }) => ({ unfolded: unfolded.filter((name) => !name.startsWith(`${list}.`)) }))
}

function Names({ setup, list, index, hasDependants }: ItemPlace & { hasDependants: boolean }): ReactNode {
  const { t, language } = useWords()
  const item = assertDefined(setup[list][index])
  const labels = labelsIn(setup, list)
  // The edition of a paper that bidders were given follows from all ids.
  const isIssued = Object.keys(useAuction().issued).length > 0
  const naming = { language, isIdInUse: hasDependants || isIssued }
  return (
    <>
      <NameFields
        label={t('column.name')}
        help={t('label.help')}
        kind={LABEL_KIND[list]}
        value={labels[index]}
        stored={item.label}
        taken={labels.toSpliced(index, 1)}
        onChange={(label) => setValue(withItemLabelled(setup, { list, index }, label, naming))}
      />
      {usePreferences(({ asksTranslations }) => asksTranslations) && (
        <IdField<{ id: string }>
          label={t('label.id')}
          help={t('label.idHelp')}
          item={item}
          among={setup[list]}
          onChange={(id) => setValue(withItemRenamed(setup, list, index, id))}
        />
      )}
    </>
  )
}

interface RowProps extends ItemPlace {
  /** What the folded fields say. */
  readonly remarks: readonly string[]
  readonly cells: readonly ReactNode[]
  readonly children: ReactNode
}

/** A row with the figures that most corporations change. Its name unfolds the others. */
export function ItemRow({ remarks, cells, children, ...place }: RowProps): ReactNode {
  const { t, say } = useWords()
  const { setup, list, index } = place
  const name = say(assertDefined(labelsIn(setup, list)[index]))
  const fold = `${list}.${index}`
  const row = useWanted<HTMLTableRowElement>(fold, 'nearest')
  const dependants = useDependants(list, assertDefined(setup[list][index]).id)
  const remove = (): void => {
    const next = withItemRenamed(setup, list, index, null)
    edit(next, () => foldRowsOf(list), [...lossesOf(setup, next), ...dependants])
  }
  return (
    <tbody aria-label={name}>
      <tr>
        <th scope="row">
          <FoldButton name={fold}>
            <strong>{name}</strong>
          </FoldButton>
          {remarks.length > 0 && <small className="second-line">{remarks.join(' · ')}</small>}
        </th>
        <Cells fields={cells} />
      </tr>
      {useIsUnfolded(fold) && (
        <tr ref={row}>
          <td colSpan={cells.length + 1}>
            <Unfolded>
              <div className="fields">
                <Names {...place} hasDependants={dependants.length > 0} />
                {children}
              </div>
              <p>
                <Button tone="quiet" icon={Trash2} onPress={remove}>
                  {t('rules.removeRow')}
                </Button>
              </p>
            </Unfolded>
          </td>
        </tr>
      )}
    </tbody>
  )
}

interface AddProps<List extends NamedList> {
  readonly setup: Setup
  readonly list: List
  readonly text: string
  /** What a new item is called, before its number. */
  readonly noun: string
  readonly fields: Omit<Setup[List][number], 'id'>
}

/** Adds an item, and puts the cursor in its name. */
export function AddItem<List extends NamedList>({ setup, list, text, noun, fields }: AddProps<List>): ReactNode {
  const { language } = useWords()
  const takenNames = labelsIn(setup, list).map((label) => ({ id: label[language] }))
  const name = freeId(takenNames, (n) => `${noun} ${n}`)
  const item = { id: freeIdFor(name, setup[list]), label: nameFrom(LABEL_KIND[list], name, language), ...fields }
  const unfold = (): void => {
    foldRowsOf(list)
    showRules(`${list}.${setup[list].length}`)
  }
  return <AddButton text={text} next={() => ({ ...setup, [list]: [...setup[list], item] })} afterwards={unfold} />
}
