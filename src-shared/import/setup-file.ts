import { closest, distance } from 'fastest-levenshtein'
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser'
import { assertDefined } from '../basics/assert'
import { z } from '../basics/schema'
import { LATER_FIELDS, SETUP_FORMAT, SETUP_VERSION, setupSchema, setupShape, type Setup } from '../building/setup'
import { faultsOf, type SetupFault, type FieldPath } from '../building/setup-faults'
import { fieldsAfterVersion, versionOf } from '../building/setup-versions'
import { message, type Message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { readText } from './text'

const MAX_FAULTS_SHOWN = 20

function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null
}

function valueAt(json: unknown, path: FieldPath): unknown {
  return path.reduce((value, step) => (isRecord(value) ? value[step] : undefined), json)
}

/** A field's path, such as `floors[1].lots[3].outline (1N04)`, with the id of the nearest thing that has one. */
function fieldName(json: unknown, path: FieldPath): string {
  const owner = path
    .map((_, i) => valueAt(json, [...path.slice(0, i + 1), 'id']))
    .findLast((id) => typeof id === 'string')
  return z.core.toDotPath(path) + (owner ? ` (${owner})` : '')
}

function messageFor(issue: z.core.$ZodIssue, value: unknown): Message {
  if (value === undefined) return message('field.missing')
  switch (issue.code) {
    case 'invalid_type':
      if (issue.expected === 'int') return message('field.notWhole')
      if (issue.expected === 'number') return message('field.notNumber')
      if (issue.expected === 'string') return message('field.notText')
      if (issue.expected === 'boolean') return message('field.notBoolean')
      return message(issue.expected === 'array' || issue.expected === 'tuple' ? 'field.notList' : 'field.notObject')
    case 'too_small':
      return message(issue.origin === 'number' ? 'field.tooSmall' : 'field.tooShort', { min: Number(issue.minimum) })
    case 'too_big':
      return message(typeof value === 'number' ? 'field.tooBig' : 'field.tooLong', { max: Number(issue.maximum) })
    case 'invalid_value':
      return message('field.notOneOf', { values: issue.values.map(String).join(', ') })
    default:
      return message('field.invalid')
  }
}

/** An absent field sets no limit, so a misspelt one would lift a quota in silence. */
function* misspeltFields(
  schema: z.core.$ZodType,
  value: unknown,
  path: FieldPath,
  laterFields: readonly string[],
): Generator<SetupFault> {
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    for (const [i, item] of value.entries()) yield* misspeltFields(schema.element, item, [...path, i], laterFields)
  } else if (schema instanceof z.ZodObject && isRecord(value)) {
    const shape = schema.shape as Record<string, z.core.$ZodType>
    const isLater = (field: string): boolean =>
      laterFields.includes(field) && z.safeParse(assertDefined(shape[field]), undefined).success
    const absentFields = Object.keys(shape).filter((field) => !(field in value) && !isLater(field))
    for (const [field, item] of Object.entries(value)) {
      const fieldSchema = Object.hasOwn(shape, field) ? shape[field] : undefined
      if (fieldSchema) yield* misspeltFields(fieldSchema, item, [...path, field], laterFields)
      else if (absentFields.length > 0) {
        const meant = closest(field, absentFields)
        if (distance(field.toLowerCase(), meant.toLowerCase()) <= (meant.length > 5 ? 2 : 1)) {
          yield { path: [...path, field], text: message('field.misspelt', { meant }) }
        }
      }
    }
  }
}

function parseJson(text: string): Result<unknown> {
  const errors: ParseError[] = []
  let json: unknown
  try {
    json = parse(text, errors, { allowTrailingComma: true })
  } catch {
    // Nested so deeply that the parser ran out of stack.
    return fail(message('setup.notSetup'))
  }
  const [first] = errors
  if (!first) return ok(json)
  const line = text.slice(0, first.offset).split('\n').length
  return fail(message('setup.notJson', { line, cause: printParseErrorCode(first.error) }))
}

function problemsOf(json: unknown, faults: Iterable<SetupFault>): Message[] {
  const problems: Message[] = []
  for (const { path, text } of faults) {
    if (problems.push(message('problem.at', { place: fieldName(json, path), problem: text })) === MAX_FAULTS_SHOWN)
      break
  }
  return problems
}

/** A setup whose fields have the right shape; the drawing may still be unfinished. */
export function readDraftSetup(bytes: Uint8Array): Result<Setup> {
  const text = readText(bytes)
  if (!text.ok) return text
  const parsed = parseJson(text.value)
  if (!parsed.ok) return parsed
  const json = parsed.value
  if (!isRecord(json) || json.format !== SETUP_FORMAT) return fail(message('setup.notSetup'))
  if (typeof json.version === 'number' && json.version > SETUP_VERSION) {
    return fail(message('file.newerVersion', { version: json.version }))
  }
  const checked = setupSchema.safeParse(json)
  const laterFields = [...(json.version === 1 ? LATER_FIELDS : []), ...fieldsAfterVersion(versionOf(json))]
  const problems = problemsOf(json, [
    ...misspeltFields(setupShape, json, [], laterFields),
    ...(checked.error?.issues ?? []).map((issue) => ({
      path: issue.path,
      text: messageFor(issue, valueAt(json, issue.path)),
    })),
  ])
  return checked.success && problems.length === 0 ? ok(checked.data) : fail(...problems)
}

export function readSetup(bytes: Uint8Array): Result<Setup> {
  const setup = readDraftSetup(bytes)
  if (!setup.ok) return setup
  const problems = problemsOf(setup.value, faultsOf(setup.value))
  return problems.length > 0 ? fail(...problems) : setup
}
