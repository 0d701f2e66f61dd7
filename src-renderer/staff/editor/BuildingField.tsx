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
import { floorOf, type Picked } from '@shared/drawing/lots'
import { edit } from '../setup/draft'

interface Named {
  /** The setup, in which floors that had no building have been given one. */
  readonly setup: Setup
  readonly name: string
}

function NewBuilding({ setup, done }: { setup: Setup; done: (named?: Named) => void }): ReactNode {
  const { t } = useWords()
  const needsFirst = setup.floors.some(({ building }) => !building)
  const [first, setFirst] = useState(t('building.main'))
  const [name, setName] = useState('')
  const taken = [...buildingsOf(setup), ...(needsFirst ? [first] : [])]
  const isTaken = taken.some((other) => sameId(other, name))
  const run = (): void => done({ setup: withBuildingRenamed(setup, undefined, first.trim()), name: name.trim() })
  return (
    <Dialog
      title={t('building.new')}
      onClose={() => done()}
      action={{ text: t('action.add'), run, disabled: isTaken || !name.trim() || !first.trim() }}
    >
      <p>{t('building.help')}</p>
      <Field label={t('building.newName')} problem={isTaken && name ? t('name.taken', { name }) : undefined}>
        <TextInput maxLength={200} value={name} onChange={setName} />
      </Field>
      {needsFirst && (
        <Field label={t('building.firstName')}>
          <TextInput maxLength={200} value={first} onChange={setFirst} />
        </Field>
      )}
    </Dialog>
  )
}

export function askNewBuilding(setup: Setup): Promise<Named | undefined> {
  return showDialog<Named>((done) => <NewBuilding setup={setup} done={done} />)
}

/** Chooses the building that a floor is in. While there is only one building, it is just a button to add a second. */
export function BuildingField({ on }: { on: Picked }): ReactNode {
  const { t } = useWords()
  const { building } = floorOf(on)
  const buildings = buildingsOf(on.setup)
  const toNew = async (): Promise<void> => {
    const named = await askNewBuilding(on.setup)
    if (named) edit(withBuilding({ ...on, setup: named.setup }, named.name))
  }
  if (!building)
    return (
      on.setup.floors.length > 1 && (
        <p>
          <Button tone="quiet" onPress={toNew}>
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
          onChange={(name) => void (name === null ? toNew() : edit(withBuilding(on, name)))}
        />
      </Field>
      <NameField
        label={t('building.name')}
        value={building}
        taken={buildings.filter((name) => name !== building)}
        onChange={(name) => edit(withBuildingRenamed(on.setup, building, name))}
      />
    </div>
  )
}
