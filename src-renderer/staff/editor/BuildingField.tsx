import { useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, Select, TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NameField } from '@renderer/ui/NameField'
import { sameId } from '@shared/basics/ids'
import type { Setup } from '@shared/building/setup'
import { buildingsOf, withBuildingRenamed } from '@shared/drawing/buildings'
import { withBuilding } from '@shared/drawing/floors'
import { floorOf, type PickedLots } from '@shared/drawing/lots'
import { edit } from '../setup/draft'

interface NamedBuilding {
  /** The setup, in which floors that had no building have been given one. */
  readonly setup: Setup
  readonly name: string
}

function NewBuilding({ setup, done }: { setup: Setup; done: (named?: NamedBuilding) => void }): ReactNode {
  const { t } = useWords()
  const needsFirstName = setup.floors.some(({ building }) => !building)
  const [firstName, setFirstName] = useState(t('building.main'))
  const [name, setName] = useState('')
  const taken = [...buildingsOf(setup), ...(needsFirstName ? [firstName] : [])]
  const isTaken = taken.some((other) => sameId(other, name))
  const run = (): void => done({ setup: withBuildingRenamed(setup, undefined, firstName.trim()), name: name.trim() })
  return (
    <Dialog
      title={t('building.new')}
      onClose={() => done()}
      action={{ text: t('action.add'), run, disabled: isTaken || !name.trim() || !firstName.trim() }}
    >
      <p>{t('building.help')}</p>
      <Field label={t('building.newName')} problem={isTaken && name ? t('name.taken', { name }) : undefined}>
        <TextInput maxLength={200} value={name} onChange={setName} />
      </Field>
      {needsFirstName && (
        <Field label={t('building.firstName')}>
          <TextInput maxLength={200} value={firstName} onChange={setFirstName} />
        </Field>
      )}
    </Dialog>
  )
}

export function askNewBuilding(setup: Setup): Promise<NamedBuilding | undefined> {
  return showDialog<NamedBuilding>((done) => <NewBuilding setup={setup} done={done} />)
}

/** Chooses the building that a floor is in. While there is only one building, it is just a button to add a second. */
export function BuildingField({ selection }: { selection: PickedLots }): ReactNode {
  const { t } = useWords()
  const { building } = floorOf(selection)
  const buildings = buildingsOf(selection.setup)
  const moveToNewBuilding = async (): Promise<void> => {
    const named = await askNewBuilding(selection.setup)
    if (named) edit(withBuilding({ ...selection, setup: named.setup }, named.name))
  }
  if (!building)
    return (
      selection.setup.floors.length > 1 && (
        <p>
          <Button tone="quiet" onPress={moveToNewBuilding}>
            {t('building.toNew')}
          </Button>
        </p>
      )
    )
  return (
    <div className="pair">
      <Field label={t('building.label')}>
        <Select<string | null>
          value={building}
          options={[...buildings.map((name) => [name, name] as const), [null, `${t('building.new')}…`]]}
          onChange={(name) => void (name === null ? moveToNewBuilding() : edit(withBuilding(selection, name)))}
        />
      </Field>
      <NameField
        label={t('building.name')}
        value={building}
        taken={buildings.filter((name) => name !== building)}
        onChange={(name) => edit(withBuildingRenamed(selection.setup, building, name))}
      />
    </div>
  )
}
