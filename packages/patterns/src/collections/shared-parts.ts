import type { KeyMaker } from '../entities/define/key-makers.js'
import type { Model } from '../entities/define/model.js'
import type { IndexLayout } from '../tables/layout.js'

function inSamePlace(a: KeyMaker | undefined, b: KeyMaker | undefined): readonly string[] {
  if (!a?.pattern || !b?.pattern) return a?.from?.join() === b?.from?.join() ? (a?.from ?? []) : []
  const shared: string[] = []
  if (a.pattern.head !== b.pattern.head) return shared
  for (const [i, { name, after }] of a.pattern.slots.entries()) {
    if (name !== b.pattern.slots[i]?.name) break
    shared.push(name)
    if (after !== b.pattern.slots[i].after) break
  }
  return shared
}

/** The attributes that have the same place in two entities' keys, and so mean the same thing in both. */
export const sharedParts = (index: IndexLayout, a: Model, b: Model): string[] =>
  index.keys.flatMap((key) => inSamePlace(a.makers.get(key), b.makers.get(key)))
