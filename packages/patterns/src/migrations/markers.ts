import { Condition, deleteParams, putParams } from '@dynaloom/expressions'
import type { Item } from '@dynaloom/expressions/internal'
import type { Model } from '../entities/define/model.js'
import type { Read } from '../entities/define/rules.js'
import { markerKey, OWNER, ownerOf, ownerText, uniqueViolation } from '../entities/write/markers.js'
import { parseCompositeKey } from '../keys/composite.js'
import type { Load } from './job.js'

/** An old value may be of a type that no marker was ever made from. */
function unlessInvalid(make: () => string | undefined): string | undefined {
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
  const marker = async (text: string) => {
    const Key = Object.fromEntries(model.layout.primary.keys.map((name) => [name, text]))
    const found: string | undefined = (await load(Key))?.[OWNER]
    return { Key, found, condition: found ? Condition.eq([OWNER], found) : Condition.notExists([OWNER]) }
  }

  const actions: Item[] = []
  for (const rule of model.unique) {
    const oldKey = unlessInvalid(() => markerKey(model, rule, before))
    const newKey = markerKey(model, rule, after)
    if (newKey) {
      const { Key, found, condition } = await marker(newKey)
      if (found && !isOurs(found)) throw uniqueViolation(model, rule, undefined)
      if (found !== owner) actions.push({ Put: putParams({ TableName, Item: { ...Key, [OWNER]: owner }, condition }) })
    }
    if (oldKey && oldKey !== newKey) {
      const { Key, found, condition } = await marker(oldKey)
      if (found && isOurs(found)) actions.push({ Delete: deleteParams({ TableName, Key, condition }) })
    }
  }
  return actions
}
