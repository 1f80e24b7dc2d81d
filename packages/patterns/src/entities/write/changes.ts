import type { Action } from '@dynaloom/expressions/internal'
import { actionsIn, type PathAction } from '../../tables/changes.js'
import type { Field } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { checked, failOn, type Issues } from '../issues.js'
import { now } from '../parse.js'
import { isSame } from '../same.js'
import { checkPartial } from './check-partial.js'

/** The changes of an update, checked, by attribute. */
export interface Changes {
  /** New values that are known. Undefined removes. */
  whole: Map<string, unknown>
  /** Changes whose result depends on the item. */
  partial: Map<string, PathAction[]>
  /** Those of them that can be checked only as part of the whole value. */
  unsure: Set<string>
}

/** True when only the entity writes the attribute. */
export const isManaged = (model: Model, field: Field): boolean =>
  !!field.derive || !!field.onUpdate || field === model.version

function refusal(
  model: Model,
  field: Field | undefined,
  upsert: boolean,
  [path, [verb]]: PathAction,
): string | undefined {
  if (!field) return `is not an attribute of ${model.name}.`
  if (field === model.version) return 'is kept by the entity. To check it, pass it as the version option.'
  const first = upsert && verb === 'set' && path.length === 1
  return isManaged(model, field) || (field.readOnly && !first) ? 'is read-only.' : undefined
}

/** Checks the user's changes. One that repeats a value in `parts`, the key, is dropped. */
export function parseChanges(
  model: Model,
  update: unknown,
  parts: ReadonlyMap<string, unknown>,
  upsert: boolean,
  issues: Issues,
): Changes {
  const whole = new Map<string, unknown>()
  const partial = new Map<string, PathAction[]>()
  const unsure = new Set<string>()
  for (const change of actionsIn(update)) {
    const [path, [verb, given]] = change
    const name = path[0] as string
    const field = model.byName.get(name) as Field
    const plain = path.length === 1 && (verb === 'set' || verb === 'remove')
    if (plain && parts.has(name) && isSame(parts.get(name), field.validate(given).value)) continue
    const message =
      whole.has(name) || (plain && partial.has(name)) ? 'is changed twice.' : refusal(model, field, upsert, change)
    if (message) issues.push({ path: name, message })
    else if (verb === 'set' && given === undefined)
      issues.push({ path: name, message: 'is set to undefined. Use Update.remove().' })
    else if (plain && !field.readOnly) whole.set(name, checked(field, given, issues))
    else {
      const action: Action | undefined = plain
        ? ['ifNotExists', checked(field, given, issues)]
        : checkPartial(field, change, issues)
      if (!action) unsure.add(name)
      partial.set(name, [...(partial.get(name) ?? []), action ? [path, action] : change])
    }
  }
  return { whole, partial, unsure }
}

/** Adds what the entity writes by itself on an update, and on an upsert what a new item starts with. */
export function addGenerated(
  model: Model,
  changes: Changes,
  parts: ReadonlyMap<string, unknown>,
  upsert: boolean,
  issues: Issues,
): void {
  if (!upsert && !model.generates && !model.version) return
  const { whole, partial } = changes
  const time = now()
  for (const field of model.fields) {
    const { name } = field
    if (field.onUpdate) whole.set(name, checked(field, field.onUpdate(time), issues))
    else if (field === model.version) partial.set(name, [[[name], ['increment', 1]]])
    else if (upsert && !field.derive && !whole.has(name) && !partial.has(name) && !parts.has(name)) {
      const start = checked(field, field.onCreate?.(time), issues)
      if (start !== undefined) partial.set(name, [[[name], ['ifNotExists', start]]])
    }
  }
}

/** The changes, checked, as an update in the entity's own names. */
export function checkedChanges(model: Model, update: unknown): PathAction[] {
  const issues: Issues = []
  const { whole, partial } = parseChanges(model, update, new Map(), false, issues)
  failOn(model, issues)
  const sets = [...whole].map(
    ([name, value]): PathAction => [[name], value === undefined ? ['remove'] : ['set', value]],
  )
  return [...sets, ...[...partial.values()].flat()]
}
