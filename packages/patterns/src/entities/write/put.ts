import { conditionCheckParams, deleteParams, putParams } from '@dynaloom/expressions'
import { checkOptions, fail, type Item } from '@dynaloom/expressions/internal'
import type { Plan } from '../../tables/types.js'
import { WRITE_OPTIONS } from '../../tables/writes.js'
import { attributeOf } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { attributesOf, deriving, parseItem, parseKey, primaryKeyOf, reading, storedItem } from '../parse.js'
import { type Basis, Current } from './current.js'
import { markerWrites } from './markers.js'
import { conditionFor, type Terms, writePlan } from './write-plan.js'

/** A write whose input is checked. It gives a plan for whatever is known of the current item. */
export type Draft = (basis: Basis) => Plan

const PUT_OPTIONS = [...WRITE_OPTIONS, 'current']
const VERSIONED_OPTIONS = [...PUT_OPTIONS, 'version']

/** The options of a write that takes the version as one. */
export const checkWriteOptions = (model: Model, verb: string, options: Item | undefined): void =>
  checkOptions(verb, options, model.version ? VERSIONED_OPTIONS : PUT_OPTIONS)

const replaced = (model: Model, Key: Item, basis: Basis, version?: string): Current =>
  new Current(model, Key, basis, () => [
    ...model.unique.flatMap((rule) => rule.sources ?? []),
    ...(version ? [version] : []),
  ])

const oldValues = (model: Model, current: Current) =>
  current.exists() ? deriving(model, (name) => current.read(name)) : undefined

export function draftPut(model: Model, verb: 'create' | 'put', input: unknown, options?: Item): Draft {
  const create = verb === 'create'
  checkOptions(verb, options, create ? WRITE_OPTIONS : PUT_OPTIONS)
  const values = parseItem(model, input)
  const { version, unique } = model
  const expected = version && !create ? attributeOf(attributesOf(model, input), version.name) : undefined
  return (basis) => {
    const terms: Terms = create ? { expects: 'absent' } : { version: expected }
    if (version || unique.length > 0) {
      const read = reading(model, values)
      const unknown = expected === undefined ? version?.name : undefined
      const current = create ? undefined : replaced(model, primaryKeyOf(model, read), basis, unknown)
      if (version) values[version.position] = (expected ?? current?.read(version.name) ?? 0) + 1
      if (unique.length > 0) {
        terms.markers = markerWrites(model, unique, current && oldValues(model, current), read, basis.foreign)
      }
      terms.current = current
    }
    const Item = storedItem(model, values)
    const params = putParams({
      TableName: model.layout.name,
      Item,
      condition: conditionFor(model, terms, options?.condition),
    })
    terms.after = params.Item
    return writePlan(model, 'put', params, terms)
  }
}

export function draftDelete(model: Model, Key: Item, options?: Item): Draft {
  checkWriteOptions(model, 'delete', options)
  return (basis) => {
    const terms: Terms = { expects: 'either', version: options?.version }
    terms.onlyTag = !options?.condition && terms.version === undefined
    if (model.unique.length > 0) {
      terms.current = replaced(model, Key, basis)
      terms.markers = markerWrites(model, model.unique, oldValues(model, terms.current), undefined, basis.foreign)
      terms.after = basis.stored ?? undefined
    }
    const condition = conditionFor(model, terms, options?.condition)
    const params = deleteParams({ TableName: model.layout.name, Key, ReturnValues: 'ALL_OLD', condition })
    return writePlan(model, 'delete', params, terms)
  }
}

export function checkPlan(model: Model, key: unknown, own: unknown): Plan {
  if (typeof own !== 'function') fail('INVALID_CONDITION', 'A conditionCheck needs a condition.')
  const { Key } = parseKey(model, key)
  const params = conditionCheckParams({ TableName: model.layout.name, Key, condition: conditionFor(model, {}, own) })
  return writePlan(model, 'conditionCheck', params, {})
}
