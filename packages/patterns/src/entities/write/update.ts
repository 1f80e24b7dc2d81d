import { Update, updateParams } from '@dynaloom/expressions'
import { type Action, applyWrites, equalValues, fail, type Item, kindOf } from '@dynaloom/expressions/internal'
import { type PathAction, updateOf } from '../../tables/changes.js'
import type { Plan } from '../../tables/types.js'
import { checkActions, checkUpdatedKeySizes } from '../../tables/writes.js'
import { type Field, sampleDefault } from '../define/fields.js'
import { type KeyMaker, makeKey } from '../define/key-makers.js'
import type { Model } from '../define/model.js'
import { checkRule, failOn, type Issues } from '../issues.js'
import { type ParsedKey, primaryKeyOf, storedKeyValue, storedValue } from '../parse.js'
import { locate } from '../stored-names.js'
import { affectedBy, changedKeyPart, neededBy } from './affected.js'
import { addGenerated, parseChanges } from './changes.js'
import { type Basis, Current } from './current.js'
import { markerWrites } from './markers.js'
import { exactParts, states } from './next-item.js'
import { isPlainStart, storedAction } from './partial.js'
import { conditionFor, type Terms, writePlan } from './write-plan.js'

const REMOVE: Action = ['remove']

/** True when DynamoDB alone would get a partial change wrong: it knows no default to start from. */
function needsItem(field: Field, change: PathAction, upsert: boolean): boolean {
  // A set that is missing may have been emptied.
  if (isPlainStart(change)) return kindOf(change[1][1]) === 'SET' && change[1][1].size > 0
  const start = sampleDefault(field)
  return !!((Array.isArray(start) && start.length) || (upsert && (change[0].length > 1 || start?.size)))
}

/** A partial change, on the stored item. */
function nativeActions(model: Model, field: Field, change: PathAction): PathAction[] {
  const path = locate(model, change[0])[1]
  const [verb, first] = change[1]
  if (isPlainStart(change)) {
    const value = storedValue(model, field, first)
    return value === undefined ? [] : [[path, [verb, value]]]
  }
  const start = path.length === 1 && (verb === 'increment' || verb === 'decrement') && sampleDefault(field)
  const action: Action = start ? [verb === 'increment' ? 'plus' : 'minus', Update.ifNotExists(start), first] : change[1]
  return checkActions(model.layout, [[path, storedAction(model, action)]])
}

/** The plan of an update, with every key, derived attribute and marker that it affects. */
export function updatePlan(
  model: Model,
  verb: 'update' | 'upsert' | 'save',
  { Key, parts }: ParsedKey,
  update: unknown,
  options: Item | undefined,
  basis: Basis,
): Plan {
  const upsert = verb === 'upsert'
  const exact = exactParts(model, parts)
  const issues: Issues = []
  const changes = parseChanges(model, update, exact, upsert, issues)
  const { whole, partial } = changes
  const terms: Terms = { expects: upsert ? 'either' : 'present', version: options?.version }
  if (partial.size > 0) terms.relative = ![...partial.values()].flat().every(isPlainStart)
  if (verb !== 'save' || whole.size + partial.size > 0) addGenerated(model, changes, exact, upsert, issues)
  failOn(model, issues)
  if (model.version && terms.version !== undefined && partial.delete(model.version.name)) {
    whole.set(model.version.name, (terms.version as number) + 1)
  }

  const affected = affectedBy(model, changes, upsert ? parts : undefined)
  const { keys, derived, unique, rule } = affected
  const wanted = (): string[] => neededBy(affected, (name) => whole.has(name) || exact.has(name))
  const current = new Current(model, Key, basis, wanted)
  terms.current = current
  const actions: PathAction[] = []
  const plan = (): Plan => {
    const condition = conditionFor(model, terms, options?.condition)
    const params = updateParams({
      TableName: model.layout.name,
      Key,
      ReturnValues: 'ALL_NEW',
      update: updateOf(actions),
      condition,
    })
    checkUpdatedKeySizes(model.layout, Key, actions)
    return writePlan(model, 'update', params, terms)
  }
  // With no item there is nothing to work from. The conditions alone give the error that any update would get.
  if (!upsert && basis.stored !== undefined && !current.exists()) return plan()

  const { before, after, settle } = states(model, changes, exact, current)
  const write = (name: string, value: unknown): void => {
    if (!Object.hasOwn(Key, name)) actions.push([[name], value === undefined ? REMOVE : ['set', value]])
  }
  const moved = changedKeyPart(model, changes, parts)
  if (moved !== undefined && ((partial.has(moved) && !upsert) || !equalValues(primaryKeyOf(model, after), Key))) {
    fail('KEY_UPDATE', `is part of the primary key of ${model.name}. Create a new item, and delete this one.`, [moved])
  }
  if (rule) checkRule(model, after)
  // A template that loses a part is gone, whatever its other parts are.
  const gone = ({ pattern }: KeyMaker): boolean | undefined =>
    pattern?.slots.some(({ name }) => whole.has(name) && whole.get(name) == null)
  for (const maker of keys) {
    const value = gone(maker) ? undefined : makeKey(maker, after)
    write(maker.attribute, value === undefined ? value : storedKeyValue(model, maker, value))
  }
  for (const field of derived) write(field.stored, storedValue(model, field, after(field.name)))
  if (unique.length > 0)
    terms.markers = markerWrites(model, unique, current.exists() ? before : undefined, after, basis.foreign)
  // A transaction returns no item, so then the result has to be worked out here.
  const transactional = !!terms.markers?.length
  for (const [name, list] of partial) {
    const field = model.byName.get(name) as Field
    if (
      (transactional && !basis.given) ||
      changes.unsure.has(name) ||
      list.some((change) => needsItem(field, change, upsert))
    )
      settle(name)
    else for (const change of list) actions.push(...nativeActions(model, field, change))
  }
  const set = (value: unknown, name: string): void => {
    const field = model.byName.get(name) as Field
    if (!field.derive) write(field.stored, storedValue(model, field, value))
  }
  if (upsert) exact.forEach(set)
  whole.forEach(set)
  if (upsert && model.tag) write(model.tag.attribute, model.tag.value)
  if (transactional && !basis.given) {
    terms.after = applyWrites(
      basis.stored ?? Key,
      actions.map(([path, [, value]]) => [path, value]),
    )
  }
  return plan()
}
