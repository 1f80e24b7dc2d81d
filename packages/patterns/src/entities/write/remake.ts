import { assign, type Item } from '@dynaloom/expressions/internal/values'
import { attributeOf, type Field, fieldNamed } from '../define/fields.js'
import { isDirect, type KeyMaker, makeKey } from '../define/key-makers.js'
import type { Model } from '../define/model.js'
import { valueIn } from '../format.js'
import { checkedStored, storedKeyValue, withDerived } from '../parse.js'
import { keyOf } from '../revision.js'
import { defaultToStore } from './effects.js'

/** Sets an attribute of a stored item, or with `undefined` removes it. */
export function storeIn(item: Item, name: string, stored: unknown): void {
  if (stored === undefined) delete item[name]
  else assign(item, name, stored)
}

/** A stored item with some keys and derived attributes made afresh, and the stored attributes that they were made from. */
export function remade(
  model: Model,
  stored: Item,
  makers: readonly KeyMaker[],
  derived: readonly Field[] = [],
): { after: Item; sources: string[] } {
  const after = { ...stored }
  const sources: string[] = []
  const read = withDerived(model, (name) => {
    const field = fieldNamed(model, name)
    sources.push(field.stored)
    const value = valueIn(model, after, field)
    const withDefault = defaultToStore(field, value, attributeOf(after, field.stored), keyOf(model, stored))
    if (withDefault !== undefined) storeIn(after, field.stored, checkedStored(model, field, withDefault))
    return value
  })
  for (const maker of makers) {
    // Such a key is the user's data. It is only filled in, with its default.
    if (isDirect(maker) && !maker.copy?.derive && Object.hasOwn(stored, maker.attribute)) continue
    const value = makeKey(maker, read)
    storeIn(after, maker.attribute, value === undefined ? value : storedKeyValue(model, maker, value))
  }
  for (const field of derived)
    storeIn(after, field.stored, checkedStored(model, field, field.mapper.write(read(field.name))))
  return { after, sources }
}
