/** Marks the place of a value of type `V` in a request that is being prepared. It is not that value. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Slot<V = any> {
  /** For the compiler only. An editor does not offer a symbol among the members of an object that is being written. */
  readonly [Symbol.split]: () => V
}

/** One slot for each of the values that a prepared request is called with. */
export type Slots<Values> = { readonly [Name in keyof Values]-?: Slot<Values[Name]> }
