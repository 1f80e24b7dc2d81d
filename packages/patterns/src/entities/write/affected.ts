import type { Field } from '../define/fields.js'
import { type KeyMaker, makeKey } from '../define/key-makers.js'
import type { Model, Unique } from '../define/model.js'
import type { Rule } from '../define/rules.js'
import { deriving } from '../parse.js'
import type { Changes } from './changes.js'

/** What an update has to work out again. */
interface Affected {
  keys: KeyMaker[]
  derived: Field[]
  unique: Unique[]
  rule: Rule | undefined
}

const isChanged = ({ whole, partial }: Changes, name: string): boolean => whole.has(name) || partial.has(name)

function touches(changes: Changes, sources: Rule['from']): boolean {
  if (!sources) return changes.whole.size + changes.partial.size > 0
  for (const name of sources) if (isChanged(changes, name)) return true
  return false
}

/** An upsert gives the `parts` of its key, since it must also write what a new item has from those alone. */
export function affectedBy(model: Model, changes: Changes, parts: Map<string, unknown> | undefined): Affected {
  const asNew = parts && deriving(model, (name) => parts.get(name))
  const { rule } = model
  const affected: Affected = {
    keys: [],
    derived: [],
    unique: [],
    rule: rule && (asNew || touches(changes, rule.from)) ? rule : undefined,
  }
  for (const maker of model.secondary) {
    if (touches(changes, maker.sources) || (asNew && makeKey(maker, asNew) !== undefined)) affected.keys.push(maker)
  }
  for (const field of model.fields) {
    const { derive } = field
    if (derive && (touches(changes, derive.from) || (asNew && derive.run(asNew) !== undefined)))
      affected.derived.push(field)
  }
  for (const unique of model.unique) {
    if (touches(changes, unique.sources) || (asNew && unique.attributes.every((name) => asNew(name) != null)))
      affected.unique.push(unique)
  }
  return affected
}

/** The attributes whose stored values that takes. A marker needs the old value even of one whose new value is `known`. */
export const neededBy = ({ keys, derived, unique, rule }: Affected, known: (name: string) => boolean): string[] => [
  ...[...keys.map((maker) => maker.sources), ...derived.map((field) => field.derive?.from), rule?.from]
    .flatMap((sources) => sources ?? [])
    .filter((name) => !known(name)),
  ...unique.flatMap(({ sources = [] }) => sources),
]

/** An attribute of the primary key that the changes name, if there is one. */
export function changedKeyPart(model: Model, changes: Changes, parts: Map<string, unknown>): string | undefined {
  for (const name of parts.keys()) if (isChanged(changes, name)) return name
  for (const { sources } of model.primary) for (const name of sources ?? []) if (isChanged(changes, name)) return name
}
