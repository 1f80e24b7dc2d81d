import { Condition, deleteParams, putParams } from '@dynaloom/expressions'
import { equalValues, type Item } from '@dynaloom/expressions/internal'
import type { Model, Unique } from '../entities/define/model.js'
import type { Read } from '../entities/define/rules.js'
import { markerItemKey, markerKey, OWNER, ownerOf, ownerText, uniqueViolation } from '../entities/write/markers.js'
import { parseCompositeKey } from '../keys/composite.js'
import { primaryKey } from '../tables/key-values.js'
import type { Load } from './job.js'

/** An old value may be of a type or a length that no marker was ever made from. */
function unlessInvalid<T>(make: () => T): T | undefined {
  try {
    return make()
  } catch {
    return undefined
  }
}

/**
 * The actions that leave an item with exactly its markers. Unlike an entity's own writes, this reads them: the item
 * may be older than the rule, and its markers may name it by the parts of a key that it no longer has.
 */
export async function markerActions(model: Model, before: Read, after: Read, load: Load): Promise<Item[]> {
  const TableName = model.layout.name
  const owner = ownerOf(model, after)
  const isOurs = (found: string): boolean => {
    const names = parseCompositeKey(found).filter((_, i) => i % 2 === 1)
    return found === owner || found === unlessInvalid(() => ownerText(model, names, before))
  }
  const keyFor = (rule: Unique, read: Read): Item | undefined => {
    const text = markerKey(model, rule, read)
    if (text) return primaryKey(model.layout, markerItemKey(model, text))
  }
  const marker = async (Key: Item) => {
    const found: string | undefined = (await load(Key))?.[OWNER]
    return { found, condition: found ? Condition.eq([OWNER], found) : Condition.notExists([OWNER]) }
  }

  const actions: Item[] = []
  const newKeys = model.unique.map((rule) => keyFor(rule, after))
  const met = [...newKeys]
  for (const [i, rule] of model.unique.entries()) {
    const newKey = newKeys[i]
    if (newKey) {
      const { found, condition } = await marker(newKey)
      if (found && !isOurs(found)) throw uniqueViolation(model, rule, undefined)
      if (found !== owner)
        actions.push({ Put: putParams({ TableName, Item: { ...newKey, [OWNER]: owner }, condition }) })
    }
    // The marker may be from before the rule's `ignoreCase` changed.
    for (const ignoreCase of [false, true]) {
      const Key = unlessInvalid(() => keyFor({ ...rule, ignoreCase }, before))
      if (!Key || met.some((other) => equalValues(Key, other))) continue
      met.push(Key)
      const { found, condition } = await marker(Key)
      if (found && isOurs(found)) actions.push({ Delete: deleteParams({ TableName, Key, condition }) })
    }
  }
  return actions
}
