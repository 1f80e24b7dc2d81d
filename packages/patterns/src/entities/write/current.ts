import { Condition, DynaloomError } from '@dynaloom/expressions'
import { assign, equalValues, type Item } from '@dynaloom/expressions/internal'
import { attributeOf, encode, type Field, isRequired, whenMissing } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { owns, valueIn } from '../format.js'
import { withItemKey } from '../issues.js'
import { attributesOf } from '../parse.js'

/** What is known of an item before it is written. */
export interface Basis {
  /** The stored item, `null` when there is none, and undefined when that is not known. */
  stored: Item | null | undefined
  /** It was made from the user's `current`, which may lack attributes and has defaults filled in. */
  given?: boolean
  /** The keys of markers that were found to belong to other items. */
  foreign?: string[]
}

export function basisOf(model: Model, current: unknown): Basis {
  if (current == null) return { stored: current as null | undefined }
  const values = attributesOf(model, current)
  const stored = {}
  for (const field of model.fields) {
    const value = attributeOf(values, field.name)
    // An empty set has no stored form, but has to be told from an attribute that was not read.
    if (value !== undefined && !field.codec?.opaque) assign(stored, field.stored, encode(field, value))
  }
  return { stored, given: true }
}

/** Reads attributes of the current item, and remembers them, so that a write can depend on their staying the same. */
export class Current {
  private readonly seen = new Map<Field, unknown>()
  /** Whether anything rests on the item's being there, or not being there. */
  private used = false

  /** `wanted` lists what the write needs, for the error when there is no current item. */
  constructor(
    private readonly model: Model,
    private readonly Key: Item,
    private readonly basis: Basis,
    private readonly wanted: () => string[],
  ) {}

  /** Whether there is an item of this entity. */
  exists(name?: string): boolean {
    const { stored, given } = this.basis
    if (stored === undefined) this.need(name)
    this.used = true
    return !!stored && (given || owns(this.model, stored))
  }

  /** The stored value, which is undefined even where a default would be read. */
  raw(field: Field): any {
    const there = this.exists(field.name)
    const { stored, given } = this.basis
    if (!there || !stored) return
    const known = Object.hasOwn(stored, field.stored)
    if (given && !known && (field.hidden || field.codec?.opaque || isRequired(field))) this.need(field.name)
    const raw = known ? stored[field.stored] : undefined
    this.seen.set(field, raw)
    return raw
  }

  /** The value as a read would give it, or undefined when there is no item. */
  read(name: string): any {
    const field = this.model.byName.get(name) as Field
    const raw = this.raw(field)
    try {
      return this.exists() ? valueIn(field, raw, [], 'lenient') : undefined
    } catch (error) {
      throw withItemKey(this.model, error, this.Key)
    }
  }

  private need(name: string | undefined): never {
    const { stored } = this.basis
    const attributes = [...new Set([...(name ? [name] : []), ...(stored ? [] : this.wanted())])]
    const message =
      `This write to ${this.model.name} needs the current ${attributes.map((known) => `"${known}"`).join(', ') || 'item'}. ` +
      `Give the plan ${stored ? 'a current that has it' : 'the item as current, or null if there is none'}, or call the verb, which reads it.`
    throw new DynaloomError('CURRENT_ITEM_NEEDED', message, { attributes, key: this.Key })
  }

  /** The conditions under which all that was read still holds. `present` says that the item is demanded anyway. */
  guards(present: boolean): Condition[] {
    if (!this.used) return []
    const { model, basis } = this
    const key = [model.primary[0].attribute]
    if (!basis.stored) return [Condition.notExists(key)]
    if (!this.exists()) return model.tag ? [Condition.ne([model.tag.attribute], model.tag.value)] : []
    const guards = [...this.seen].map(([field, raw]) => {
      const path = [field.stored]
      if (raw === undefined) return Condition.notExists(path)
      // What the user read as a default may not be stored at all.
      const byDefault = basis.given && equalValues(raw, this.defaultOf(field))
      return Condition.or(Condition.eq(path, raw), byDefault && Condition.notExists(path))
    })
    return present ? guards : [Condition.exists(key), ...guards]
  }

  private defaultOf(field: Field): unknown {
    const { value, issues } = whenMissing(field)
    return issues ? undefined : encode(field, value)
  }

  /** True when `item` is not as it was read. */
  differsFrom(item: Item | undefined): boolean {
    if (!this.used) return false
    if (!item || !this.basis.stored) return !item !== !this.basis.stored
    return (
      this.exists() !== owns(this.model, item) ||
      [...this.seen].some(([field, raw]) => !equalValues(raw, attributeOf(item, field.stored)))
    )
  }
}
