import type { Defined } from '../conditions/condition.js'
import type { Expression } from '../expression.js'
import type { Leaf } from '../paths/types.js'
import type { Slot } from '../prepared/types.js'
import type { Item, Skipped } from '../values/types.js'

/** A change to an attribute of type `V`, in an item of type `T`. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Change<T = any, V = any> {
  (exp: Expression): unknown
  /** For the compiler only. As a method, it lets a change for a whole item serve for the part that can be changed. */
  ' item'?(item: Partial<T>): void
  /** For the compiler only. */
  readonly ' value'?: () => V
  /** For the compiler only. */
  readonly ' condition'?: undefined
}

/** What `Update.remove` returns. It fits optional attributes only. */
export interface Removal {
  (exp: Expression): unknown
  /** For the compiler only. */
  readonly ' value': 'removed'
}

// Through the tuple the union loses its name, so that the compiler's message starts with the attribute's own type.
/** What may be given for an attribute of type `V`. */
export type AttributeUpdate<T, V> = [
  V | Change<T, Defined<V>> | Slot<Defined<V>> | (undefined extends V ? Removal : never) | undefined,
][0]

type InAny<V, K> = V extends unknown ? (K extends keyof V ? V[K] : never) : never

// An update does not know which member of a union it meets, so each attribute takes the values of them all.
type MemberUpdates<V, T, Union = V> = V extends Leaf | readonly unknown[]
  ? never
  : { readonly [K in keyof V]?: AttributeUpdate<T, InAny<Union, K> | (string extends K ? undefined : never)> }

/** Changes to the members of `V`, which is an item of type `T` or a map inside it. */
export type UpdateObject<V, T = V> = unknown extends V ? Item : MemberUpdates<V, T>

/** What `Update.at` and `Update.diff` return: an update object, to use alone, in an array or spread. */
export interface PathUpdate<T = unknown> {
  /** For the compiler only. An editor does not offer a symbol among the members of an object that is being written. */
  [Symbol.replace](item: Partial<T>): void
}

/** An object of changes, or an array of them. */
export type Changes<T = unknown> =
  UpdateObject<T> | PathUpdate<T> | readonly (UpdateObject<T> | PathUpdate<T> | Skipped)[]

interface List<Element> {
  readonly [index: number]: Element
  [Symbol.iterator](): Iterator<Element>
}

/** No array has these members. With them a `List` passes for an object of changes, and so is still an `Update`. */
type LikeChanges<T> = { readonly [K in Exclude<keyof T, keyof unknown[]>]?: ValueOrChange<T[K]> | undefined }

/** A change to an attribute of type `V`, in any item. */
interface ChangeTo<V> {
  (exp: Expression): unknown
  readonly ' value'?: () => V
  readonly ' condition'?: undefined
}
type ValueOrChange<V> = [V | ChangeTo<Defined<V>> | Slot<Defined<V>> | (undefined extends V ? Removal : never)][0]

/**
 * Takes what `Changes` does, in an order that suits an item of many attributes. The compiler works out every member of a
 * union's first type, so that is the small one. Where there is no array, it blames a wrong value on the last object
 * type that fits best, so that one does not spell out the item.
 */
export type QuickChanges<T> =
  | PathUpdate<T>
  | (List<UpdateObject<T> | PathUpdate<T> | Skipped> & LikeChanges<T>)
  | UpdateObject<T>
  | { readonly [K in keyof T]?: ValueOrChange<T[K]> | undefined }
