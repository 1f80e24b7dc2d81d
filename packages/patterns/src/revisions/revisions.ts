import { Condition, DynaloomError } from '@dynaloom/expressions'
import { assign, copyOf, type Item, isPlain, mapValues, own } from '@dynaloom/expressions/internal/values'
import type { Model, Revisions } from '../entities/define/model.js'
import { keyText, orUndefined } from '../entities/issues.js'
import { RESERVED, REVISION } from '../entities/reserved.js'
import { hasRevision, keyOf } from '../entities/revision.js'
import { afterTrip } from '../entities/values/forms.js'
import { remade } from '../entities/write/remake.js'
import { testOf } from '../migrations/filter.js'
import { refuseDefinition } from '../tables/layout.js'
import { storeUpgrade } from './store-upgrade.js'

/** Takes a stored item from one revision to the next. Both are as the table holds them, under the stored names. */
export type Upgrade = (stored: Item) => Item

function applyUpgrade(model: Model, upgrade: Upgrade, stored: Item, revision: number): Item {
  try {
    const result: unknown = upgrade(copyOf(stored))
    if (result instanceof Promise) result.catch(() => {})
    if (!isPlain(result)) throw new TypeError('It must return the new item, and be synchronous.')
    const next: Item = {}
    for (const [name, value] of Object.entries(mapValues<unknown, unknown>(result as Item, afterTrip)))
      if (value !== undefined) assign(next, name, value)
    // These say which item it is, and are not the function's to change or to drop.
    const marks = Object.keys(stored).filter((name) => name.startsWith(RESERVED))
    for (const name of [...model.layout.primary.keys, model.tag?.attribute, model.version?.stored, ...marks]) {
      if (name !== undefined && own(stored, name) !== undefined) assign(next, name, stored[name])
    }
    next[REVISION] = revision
    return next
  } catch (cause) {
    const key = keyOf(model, stored)
    const message = `The stored ${model.name} at ${keyText(key)} cannot be upgraded to revision ${revision}. ${Object(cause).message}`
    throw new DynaloomError('INVALID_STORED_ITEM', message, { key, cause })
  }
}

/** Runs the upgrades on a view of the item that notes each name which they ask for. */
function namesRead(upgrades: readonly Upgrade[], stored: Item): string[] {
  const names = new Set<string>()
  const noting =
    <Result>(trap: (item: Item, name: string | symbol) => Result) =>
    (item: Item, name: string | symbol): Result => {
      if (typeof name === 'string' && name && !(name in Object.prototype)) names.add(name)
      return trap(item, name)
    }
  const traps = {
    get: noting(Reflect.get),
    has: noting(Reflect.has),
    getOwnPropertyDescriptor: noting(Reflect.getOwnPropertyDescriptor),
  }
  // An upgrade may be unable to work on a view, as `structuredClone` is. The names so far are then all that is known.
  orUndefined(() => upgrades.reduce((item, upgrade) => upgrade(new Proxy(item, traps)), copyOf(stored)))
  return [...names]
}

/**
 * The changes that an entity's stored form has had, oldest first, for its `revisions`. Only ever add to the end.
 * @example
 * revisions(({ price, ...item }) => ({ ...item, cents: Math.round(price * 100) }))
 */
export function revisions(...upgrades: readonly Upgrade[]): Revisions {
  if (upgrades.some((upgrade) => typeof upgrade !== 'function')) {
    refuseDefinition('Give revisions a function for each upgrade, as its arguments.')
  }
  const count = upgrades.length
  return {
    count,
    upgraded(model, stored) {
      const from: number = stored[REVISION] ?? 0
      const next = upgrades
        .slice(from)
        .reduce((item, upgrade, i) => applyUpgrade(model, upgrade, item, from + i + 1), stored)
      const derived = model.fields.filter(({ derive }) => derive)
      // An item that nothing can be derived from is reported when it is read.
      return (derived.length > 0 && orUndefined(() => remade(model, next, [], derived).after)) || next
    },
    sources: (stored) => namesRead(upgrades.slice(stored[REVISION] ?? 0), stored),
    store: storeUpgrade,
    filtering: (filter) => ({
      onServer: filter && Condition.or(filter, Condition.not(hasRevision(count))),
      passes: testOf(filter),
    }),
  }
}
