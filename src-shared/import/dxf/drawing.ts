// A DXF is a flat list of numbered values. The parsers that we may bundle lose hatches or the flag that hides an entity.
import { idKey } from '@shared/basics/ids'
import type { Point } from '@shared/building/geometry'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { readText } from '../text'

export type Tag = readonly [code: number, value: string]

export interface Entity {
  readonly type: string
  readonly tags: readonly Tag[]
  /** The vertices of an old polyline, or the attributes of an inserted block. */
  readonly parts: Entity[]
}

export interface Block {
  readonly header: Entity
  readonly entities: readonly Entity[]
}

export interface Drawing {
  /** The header's `$INSUNITS`. */
  readonly unitCode: number
  readonly entities: readonly Entity[]
  /** The blocks by name, in lower case. */
  readonly blocks: ReadonlyMap<string, Block>
  /**
   * The layers that the architect does not see, by name in lower case. A frozen layer also hides the blocks that are
   * placed on it.
   */
  readonly hiddenLayers: ReadonlyMap<string, 'frozen' | 'off'>
}

export function textIn({ tags }: Pick<Entity, 'tags'>, code: number): string {
  return tags.find(([tagCode]) => tagCode === code)?.[1] ?? ''
}

export function numberIn(entity: Pick<Entity, 'tags'>, code: number, otherwise = 0): number {
  return Number(textIn(entity, code) || otherwise)
}

/** A point's y has the code of its x plus ten. */
export function pointIn(entity: Pick<Entity, 'tags'>, code: number): Point {
  return [numberIn(entity, code), numberIn(entity, code + 10)]
}

/** The runs of tags that each start with this code. */
export function runsOf(tags: readonly Tag[], code: number): { tags: Tag[] }[] {
  const runs: { tags: Tag[] }[] = []
  for (const tag of tags) {
    if (tag[0] === code) runs.push({ tags: [] })
    runs.at(-1)?.tags.push(tag)
  }
  return runs
}

const EAST_ASIAN_ENCODINGS: Readonly<Record<string, string>> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
}

/** Before 2007 a drawing's text is in the code page that its header names. */
function textOfFile(bytes: Uint8Array): Result<string> {
  const text = readText(bytes)
  if (!text.ok) return text
  const codePage = /\$DWGCODEPAGE\s+3\s+ANSI_(874|9(?:32|36|49|50)|125[013-8])\b/i.exec(text.value)?.[1]
  if (!codePage || !new TextDecoder().decode(bytes).includes('\ufffd')) return text
  return ok(
    new TextDecoder(EAST_ASIAN_ENCODINGS[codePage] ?? `windows-${codePage}`).decode(bytes).replace(/\r*\n|\r/g, '\n'),
  )
}

/** Null where the file is no list of pairs, or is cut short. */
function entitiesIn(text: string): Entity[] | null {
  const lines = text.trim().split('\n')
  const entities: Entity[] = []
  let tags: Tag[] = []
  for (let i = 0; i < lines.length; i += 2) {
    const code = Number(lines[i]?.trim() || NaN)
    const value = lines[i + 1]?.trim() ?? ''
    if (!Number.isInteger(code)) return null
    if (code !== 0) {
      tags.push([
        code,
        value.replace(/\\U\+([0-9a-f]{4})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16))),
      ])
      continue
    }
    if (value === 'EOF') return entities
    tags = []
    const entity = { type: value.toUpperCase(), tags, parts: [] }
    if (['VERTEX', 'ATTRIB', 'SEQEND'].includes(entity.type)) entities.at(-1)?.parts.push(entity)
    else entities.push(entity)
  }
  return null
}

export function readDxf(bytes: Uint8Array): Result<Drawing> {
  if (/^(AutoCAD Binary DXF|AC10\d\d)/.test(String.fromCharCode(...bytes.subarray(0, 20))))
    return fail(message('dxf.binary'))
  const text = textOfFile(bytes)
  if (!text.ok) return text
  const allEntities = entitiesIn(text.value)
  if (!allEntities) return fail(message('dxf.unreadable'))

  const entities = [] as Entity[]
  const blocks = new Map<string, Block>()
  let unitCode: number = 0
  let currentList: Entity[] | null = null
  for (const entity of allEntities) {
    if (entity.type === 'SECTION') {
      currentList = textIn(entity, 2) === 'ENTITIES' ? entities : null
      const units = runsOf(entity.tags, 9).find((run) => textIn(run, 9) === '$INSUNITS')
      if (units) unitCode = numberIn(units, 70)
    } else if (entity.type === 'BLOCK')
      blocks.set(idKey(textIn(entity, 2)), { header: entity, entities: (currentList = []) })
    else if (entity.type === 'ENDBLK' || entity.type === 'ENDSEC') currentList = null
    else currentList?.push(entity)
  }
  const hiddenLayers = new Map<string, 'frozen' | 'off'>()
  for (const layer of allEntities.filter(({ type }) => type === 'LAYER')) {
    if (numberIn(layer, 70) & 1) hiddenLayers.set(idKey(textIn(layer, 2)), 'frozen')
    else if (numberIn(layer, 62) < 0) hiddenLayers.set(idKey(textIn(layer, 2)), 'off')
  }
  return entities.length > 0 ? ok({ unitCode, entities, blocks, hiddenLayers }) : fail(message('dxf.noLines'))
}
