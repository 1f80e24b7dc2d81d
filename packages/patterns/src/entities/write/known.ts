import { assign, equalValues, type Item, kindOf } from '@dynaloom/expressions/internal/values'
import { attributeOf, type Field } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { UNKNOWN } from '../define/rules.js'
import { addKept } from '../define/undeclared.js'
import { owns } from '../format.js'
import { withItemKey } from '../issues.js'
import { attributesOf } from '../parse.js'
import { whenMissing } from '../values/outline.js'
import { type Guard, unchanged } from './guards.js'

/** A marker that was read. */
export interface Marker {
  owner: string
  /** The owner's primary key, if it has moved since it claimed the value. */
  ownerKey: Item | undefined
  /** It belongs to the item that is being written. */
  ours: boolean
}

/** What is at a key: nothing, an item of this entity, or another item. */
export type Presence = 'absent' | 'present' | 'other'

/** What is known of the table when a write is planned. */
export interface Known {
  /** The stored item, `null` when there is none, and undefined when that is not known. */
  item: Item | null | undefined
  /**
   * `item` was not read, but made from the user's copy: the `current` option, or the `before` of a save. A copy may
   * lack attributes, and has defaults filled in.
   */
  fromCopy?: 'current' | 'before' | undefined
  /** The markers that were read, by key. `null` is none. */
  markers?: ReadonlyMap<string, Marker | null>
  /** The write is run by a verb, which can read what it lacks. A plan cannot. */
  mayRead?: boolean
  /** A guard has failed, so every change is to be worked out and checked here. */
  guardFailed?: boolean
}

/** What the user's copy of an item tells of the stored one. */
export function knownFrom(model: Model, copy: unknown, fromCopy: Known['fromCopy']): Known {
  if (copy === null || copy === undefined) return { item: copy, mayRead: false }
  const values = attributesOf(model, copy)
  const item = {}
  for (const { name, stored, mapper } of model.fields) {
    const value = attributeOf(values, name)
    // An empty set has no stored form, but has to be told from an attribute that was not read.
    if (value !== undefined && !mapper.codec?.opaque) assign(item, stored, mapper.write(value))
  }
  return { item: addKept(model, item, values), fromCopy, mayRead: false }
}

/**
 * The item as a write finds it. Suppose an index key is `{status}#{dueAt}` and an update sets only `status`. To make the
 * key it asks here for `dueAt`, and so `guards` then holds the condition that `dueAt` is unchanged.
 */
export class CurrentItem {
  /** The attributes that were asked for and are not known. */
  readonly lacking = new Set<string>()
  readonly #seen = new Map<Field, unknown>()
  readonly #values = new Map<Field, unknown>()
  /** Whether anything rests on the item's being there, or not being there. */
  #existenceAsked = false

  constructor(
    readonly model: Model,
    readonly key: Item,
    readonly known: Known,
  ) {}

  /** Whether there is an item of this entity. Undefined when that is not known. */
  exists(): boolean | undefined {
    const { item, fromCopy } = this.known
    if (item === undefined) return
    this.#existenceAsked = true
    return !!item && (!!fromCopy || owns(this.model, item))
  }

  /** A copy that lacks an attribute shows that it is not stored, unless it is hidden, opaque or required. */
  knows(field: Field): boolean {
    const { item, fromCopy } = this.known
    if (!item || !fromCopy || Object.hasOwn(item, field.stored)) return item !== undefined
    return !field.hidden && !field.mapper.codec?.opaque && !field.mapper.isRequired
  }

  /** The stored value, which is undefined even where a default would be read. */
  stored(field: Field): unknown {
    if (!this.knows(field)) {
      this.lacking.add(field.name)
      return UNKNOWN
    }
    if (!this.exists()) return
    const stored = attributeOf(this.known.item as Item, field.stored)
    this.#seen.set(field, stored)
    return stored
  }

  /** Runs the mapper on the stored value. */
  open(field: Field, convert: (stored: unknown) => unknown): unknown {
    const stored = this.stored(field)
    try {
      return stored === UNKNOWN ? stored : convert(stored)
    } catch (error) {
      throw withItemKey(this.model, error, this.key)
    }
  }

  /** The value as a read would give it, or undefined when there is no item. A default is made only once. */
  value(field: Field): unknown {
    if (!this.#values.has(field)) {
      this.#values.set(
        field,
        this.open(field, (stored) => (this.exists() ? field.mapper.read(stored, this.key, true).value : undefined)),
      )
    }
    return this.#values.get(field)
  }

  /** True when the user's copy may show a default, which is then not stored. */
  mayBeDefault({ mapper }: Field, stored: unknown): boolean {
    if (!this.known.fromCopy || stored === undefined) return false
    // Two that differ show a default such as a random id, which any value may be.
    const [first, second] = [0, 1].map(() => mapper.write(whenMissing(mapper).value))
    return equalValues(stored, first) || (kindOf(first) !== 'SET' && !equalValues(first, second))
  }

  /** True when a read of the stored item gives all that was asked of the user's copy. */
  readsAs(item: Item | null | undefined): boolean {
    if (!item || !this.known.fromCopy || !owns(this.model, item)) return false
    return [...this.#seen].every(([{ mapper, stored: name }, seen]) => {
      const stored = attributeOf(item, name)
      return equalValues(seen, stored) || equalValues(seen, mapper.write(mapper.read(stored, this.key, true).value))
    })
  }

  /** What the write must find at the key. Undefined when nothing was asked. */
  get expects(): Presence | undefined {
    if (!this.#existenceAsked) return undefined
    if (this.exists()) return 'present'
    return this.known.item ? 'other' : 'absent'
  }

  get guards(): Guard[] {
    return [...this.#seen].map(([field, stored]) => unchanged(field.stored, stored, this.mayBeDefault(field, stored)))
  }
}
