import type { Condition, Members, OrPlain, Plain } from '../conditions/condition.js'
import { type Operand, pathOperand } from '../conditions/operand.js'
import type { Existing, Path, PathLike, ValueAt } from '../paths/types.js'
import type { Slot } from '../prepared/types.js'
import type { Numeric, Scalar } from '../values/types.js'
import { at, change } from './actions.js'
import { diff } from './diff.js'
import type { AttributeUpdate, Change, Changes, PathUpdate, QuickChanges, Removal, UpdateObject } from './types.js'

/** Changes to an item of type `T`: an object, or an array of them. A plain value is set; `undefined` is skipped. */
export type Update<T = unknown> = Changes<T>

// An amount given as `undefined` is a mistake to report, not a request for the default.
const amount = (given: unknown[]): unknown => (given.length > 0 ? given[0] : 1)

/**
 * The changes that go beyond setting a plain value.
 * @example
 * await table.update(Key, { logins: Update.increment(), tags: Update.addToSet(['new']), note: Update.remove() })
 */
export const Update = {
  set: (value: unknown) => (typeof value === 'function' ? value : change('set', value)),
  remove: () => change('remove'),
  ifNotExists: (...operands: unknown[]) =>
    operands.length > 1 ? change('ifNotExists', operands[1], operands[0] ?? null) : change('ifNotExists', operands[0]),
  increment: (...by: unknown[]) => change('increment', amount(by)),
  decrement: (...by: unknown[]) => change('decrement', amount(by)),
  append: (elements: unknown) => change('append', elements),
  prepend: (elements: unknown) => change('prepend', elements),
  addToSet: (members: unknown) => change('addToSet', members),
  removeFromSet: (members: unknown) => change('removeFromSet', members),
  map: (members: unknown) => change('map', members),
  at,
  path: pathOperand,
  plus: (left: unknown, right: unknown) => change('plus', left, right),
  minus: (left: unknown, right: unknown) => change('minus', left, right),
  diff,
} satisfies Record<keyof Update.Operators, unknown> as unknown as Update.Operators

/** Any value. As a constraint it keeps `'admin'` from widening to `string`. */
type Exact = string | number | NonNullable<unknown> | null | undefined
type Term<T, V> = V | Change<T, V> | Slot<V>
/** `V` is the attribute's own type, if it is known, and `N` is that of the operands. */
type Sum<V, N> = unknown extends V
  ? N extends number
    ? number
    : N extends bigint
      ? bigint
      : N
  : V extends Numeric
    ? V
    : number

// In the namespace, each type has a name that a user's declaration files can reach, as for `export const { set } = Update`.
export declare namespace Update {
  /** What an entity's `update` takes. */
  type Updates<T> = QuickChanges<T>

  interface Operators {
    /** Sets the attribute: the same as the plain value, except that `undefined` is an error. */
    set: Assignment
    /** Removes the attribute, or one element of a list. */
    remove(): Removal
    /** Sets the attribute only if it is missing. */
    ifNotExists: IfNotExists
    /** Adds to a number, by 1 unless told. A missing number starts from zero. */
    increment: Step
    /** Subtracts from a number, by 1 unless told. A missing number starts from zero. */
    decrement: Step
    /** Adds elements to the end of a list. A missing list starts empty. */
    append: Extension
    /** Adds elements to the start of a list. A missing list starts empty. */
    prepend: Extension
    /** Adds members to a set, and creates it if it is missing. With no members it does nothing. */
    addToSet: SetChange
    /** Takes members from a set. DynamoDB removes a set that is left empty. */
    removeFromSet: SetChange
    /** Changes some members of a map and keeps the rest. The map must exist. */
    map: MapChange
    /** Changes the attribute at any path. */
    at: At
    /** Another attribute, as it was before this update. */
    path: Condition.PathOperand
    /** The sum of two numbers or operands. */
    plus: Arithmetic
    /** The difference of two numbers or operands. */
    minus: Arithmetic
    /** The smallest update that turns `before` into `after`. It has no keys when they are equal. */
    diff: Diff
  }

  type Step = <T = unknown, V = unknown, N extends Numeric = number>(by?: Term<T, N>) => Change<T, Sum<V, NoInfer<N>>>
  type Arithmetic = <T = unknown, V = unknown, N extends Numeric = number>(
    left: Term<T, N>,
    right: Term<T, Numeric>,
  ) => Change<T, Sum<V, NoInfer<N>>>
  // biome-ignore-start lint/suspicious/noExplicitAny: a value whose type is not inferred must fit any attribute
  type Extension = <T = any, E extends Exact = any>(
    elements: readonly (E | Slot<E>)[] | Operand<T, readonly E[]> | Slot<readonly E[]>,
  ) => Change<T, E[]>
  type SetChange = <T = any, M extends Scalar | Date = any>(
    members: Members<M | Slot<M>> | Slot<Members<M>>,
  ) => Change<T, Set<M>>
  interface IfNotExists {
    /** Sets the attribute only if it is missing. */
    <T = any, V extends Exact = any>(value: Term<T, V>): Change<T, V>
    /** Stands for the attribute at `source`, or for `fallback` if that is missing. */
    <T = any, V extends Exact = any>(source: Operand<T, V>, fallback: Term<T, V>): Change<T, V>
  }
  type Assignment = <T = any, V extends Exact = any>(value: Term<T, V>) => Change<T, V>
  type MapChange = <T = any, V = any>(members: NoInfer<UpdateObject<NonNullable<V>, T>>) => Change<T, V>
  // biome-ignore-end lint/suspicious/noExplicitAny: as above
  type At = <T = unknown, const P extends PathLike<T, P> = Path<T>, Given extends Plain = never>(
    path: Existing<T, P>,
    change: OrPlain<Given, NoInfer<AttributeUpdate<T, ValueAt<T, P>>>, ValueAt<T, P>>,
  ) => PathUpdate<T>
  type Diff = <T = unknown, V extends object & Partial<T> = object & Partial<T>>(before: V, after: V) => PathUpdate<T>
}
