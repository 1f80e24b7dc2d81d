import type { Action } from '@dynaloom/expressions/internal/resolvers'
import type { PathAction } from '../../tables/changes.js'
import type { Field } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { fieldFor } from '../define/undeclared.js'
import { accepted, failOn, type Issues, notAnAttribute } from '../issues.js'
import { isSame } from '../values/same.js'
import { type AskedChange, isReplacement, isStart, setOrRemove } from './actions.js'
import type { PartialChange } from './partial/change.js'
import { parsePartialChange } from './partial/parse.js'

/** Gives an attribute a value, or with `undefined` removes it. */
export interface Replacement {
  kind: 'replace'
  value: unknown
  /** `save` made it from the old value, so what the two share keeps its stored form. */
  fromOld?: boolean
}

/** Gives an attribute a value if it has none. */
export interface Start {
  kind: 'start'
  value: unknown
}

/** Changes an attribute without giving its whole new value. */
export interface PartialEdit {
  kind: 'partial'
  changes: PartialChange[]
  /** As in a `Replacement`, for one of the changes. */
  fromOld?: boolean
}

/** What an update does to one attribute. */
export type Edit = Replacement | Start | PartialEdit

/** The checked changes of an update. */
export type Changes = ReadonlyMap<Field, Edit>

/** The parts of a primary key, by attribute. */
export type KeyParts = ReadonlyMap<string, unknown>

/** True when only the entity writes the attribute. */
export const isManaged = (model: Model, field: Field): boolean =>
  !!field.derive || !!field.onUpdate || field === model.version

/** Why the user may not change the attribute. An upsert `maySet` a read-only one, for a new item. */
function refusal(model: Model, field: Field, maySet: boolean): string | undefined {
  if (field === model.version) return 'is kept by the entity. To check it, pass it as the version option.'
  return isManaged(model, field) || (field.readOnly && !maySet) ? 'is read-only.' : undefined
}

/** Checks the user's changes. One that repeats a part of the key is dropped. */
export function parseChanges(
  model: Model,
  asked: readonly AskedChange[],
  parts: KeyParts,
  upsert: boolean,
  issues: Issues,
): Map<Field, Edit> {
  const changes = new Map<Field, Edit>()
  // `fieldFor` makes a new field each time, and two changes to one attribute must meet.
  const undeclared = new Map<string, Field | undefined>()
  for (const change of asked) {
    const [path, action, origin] = change
    const [verb, value] = action
    const name = path[0] as string
    if (!model.byName.has(name) && !undeclared.has(name)) undeclared.set(name, fieldFor(model, name))
    const field = model.byName.get(name) ?? undeclared.get(name)
    if (!field) {
      if (model.undeclared !== 'drop') issues.push(notAnAttribute(model, name))
      continue
    }
    const replaces = path.length === 1 && isReplacement(verb)
    const starts = path.length === 1 && isStart(action)
    if (replaces && parts.has(name) && isSame(parts.get(name), field.mapper.validate(value).value)) continue

    const earlier = changes.get(field)
    const twice = earlier && (replaces || starts || earlier.kind !== 'partial')
    const message = twice ? 'is changed twice.' : refusal(model, field, upsert && replaces && verb === 'set')
    const fromOld = origin?.old !== undefined
    if (message) {
      issues.push({ path: name, message })
    } else if (verb === 'set' && value === undefined) {
      issues.push({ path: name, message: 'is set to undefined. Use Update.remove().' })
    } else if (starts || (replaces && field.readOnly)) {
      changes.set(field, { kind: 'start', value: accepted(field, value, issues) })
    } else if (replaces) {
      changes.set(field, { kind: 'replace', value: accepted(field, value, issues, origin?.old), fromOld })
    } else {
      const edit: PartialEdit = earlier?.kind === 'partial' ? earlier : { kind: 'partial', changes: [], fromOld }
      edit.changes.push(parsePartialChange(field, change, issues))
      edit.fromOld ||= fromOld
      changes.set(field, edit)
    }
  }
  return changes
}

/** The changes with what the entity writes by itself on each update. `version` is the one that the item must have. */
export function withGenerated(model: Model, changes: Changes, time: string, version: number | undefined): Changes {
  const result = new Map(changes)
  const issues: Issues = []
  for (const field of model.fields) {
    if (field.onUpdate) result.set(field, { kind: 'replace', value: accepted(field, field.onUpdate(time), issues) })
    if (field === model.version) result.set(field, nextVersion(field, version))
  }
  failOn(model, issues)
  return result
}

function nextVersion({ name }: Field, version: number | undefined): Edit {
  if (version !== undefined) return { kind: 'replace', value: version + 1 }
  return { kind: 'partial', changes: [{ path: [name], action: ['increment', 1], needsOld: 'no' }] }
}

const wholeAction = ({ kind, value }: Replacement | Start): Action =>
  kind === 'start' ? ['ifNotExists', value] : setOrRemove(value)

/** The changes as an update in the entity's own names, which `parseChanges` takes again. */
export function checkedActions(model: Model, actions: readonly PathAction[]): PathAction[] {
  const issues: Issues = []
  const changes = parseChanges(model, actions, new Map(), false, issues)
  failOn(model, issues)
  return [...changes].flatMap(([{ name }, edit]): PathAction[] =>
    edit.kind === 'partial' ? edit.changes.map(({ path, action }) => [path, action]) : [[[name], wholeAction(edit)]],
  )
}
