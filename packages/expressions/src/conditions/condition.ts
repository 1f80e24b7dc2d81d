import type { Expression } from '../expression.js'
import type { Existing, Path, PathLike, ValueAt } from '../paths/types.js'
import type { Slot } from '../prepared/types.js'
import type { AttributeType, Binary, Numeric, Scalar, Skipped } from '../values/types.js'
import type { Operand } from './operand.js'
import { operators } from './operators.js'

/** A condition or a filter on items of type `T`: a function that asks `exp` for placeholders and returns the text. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Condition<T = any> {
  (exp: Expression): string
  /** For the compiler only. */
  readonly ' condition'?: (item: T) => void
  /** For the compiler only. */
  readonly ' value'?: undefined
}

/**
 * The operators from which conditions and filters are composed.
 * @example
 * const canPay = Condition.and(Condition.eq('status', 'open'), Condition.ge('credit', 5))
 */
export const Condition = operators as Condition.Operators

/** A `Condition<T>`, or a condition on any item where `T` is not given. */
export type ConditionOn<T> = Condition<T> | (unknown extends T ? Condition : never)

export type Defined<V> = Exclude<V, undefined>
/** The type without its literals: any string can be a bound for `'a' | 'b'`. */
export type Widened<V> = V extends string ? string : V extends Numeric ? Numeric : V extends Binary ? Binary : never
type Ordered<V> = unknown extends V ? Scalar | Date : Widened<V> | (V extends Date ? Date : never)
type Prefix<V> = unknown extends V ? string | Binary : Exclude<Widened<V>, Numeric>
type Contained<V> = unknown extends V
  ? unknown
  : V extends ReadonlySet<infer Member> | readonly (infer Member)[]
    ? Member
    : Prefix<V>
/** What another attribute may hold, to be compared with a `V`. */
type Comparable<V> = V extends Scalar ? Widened<V> : V extends boolean ? boolean : V

// `T` comes only from the call around an operator. Were it inferred from arguments too, one reused member of a
// group would decide the item type for the others.
type Subject<T> = Path<T> | Operand<T>
/**
 * The left side. The bare `Operand` accepts nothing new: it is what hands `T` on to `size()` and `path()`. Through the
 * tuple the union loses its name, so that the compiler's message lists the paths.
 */
type Left<T, P> = [P | BareOperand<T, P>][0]
/** Beside text, or a `P` that has one already, it would only spell out the item in a message. */
type BareOperand<T, P> = [P] extends [never]
  ? NoInfer<Operand<T, never>>
  : [P] extends [string]
    ? never
    : Operand<T> extends P
      ? never
      : NoInfer<Operand<T, never>>
type LeftValue<T, P> = P extends Operand<never, infer V> ? V : ValueAt<T, P>
// One `NoInfer` around the whole union would hide the literals of `V` from the editor.
type Right<T, V> = [NoInfer<V> | NoInfer<Operand<T, Comparable<V> | null> | Slot<V>>][0]

export type Members<V> = readonly V[] | ReadonlySet<V>

export type Plain = string | number | boolean
/**
 * `Otherwise`, but only `V` when what is `Given` is a plain value, so that the message for a wrong one has just the two
 * types. The branch that is `Given` is never taken: it is where `Given` is inferred, from the whole argument.
 */
export type OrPlain<Given, Otherwise, V> =
  true extends MayBeOperand<Given> ? Otherwise : [Given] extends [never] ? Given : NoInfer<V>
/** `Given` is `never` when nothing was inferred, and all of `Plain` when the argument is more than a plain value. */
type MayBeOperand<Given> = [Given] extends [never] ? true : Plain extends Given ? true : false

type RightFor<Given, T, V> = OrPlain<Given, Right<T, V>, V>

type Sized<T, P> =
  unknown extends ValueAt<T, P> ? P : [NonNullable<ValueAt<T, P>>] extends [Numeric | boolean] ? never : P

// In the namespace, each type has a name that a user's declaration files can reach, as for `export const { eq } = Condition`.
export declare namespace Condition {
  interface Operators {
    /** True when both sides are equal. False when the attribute is missing. */
    eq: Equality
    /** True when the sides differ, which includes a missing attribute. */
    ne: Equality
    /** Less than. */
    lt: Ordering
    /** Less than or equal. */
    le: Ordering
    /** Greater than. */
    gt: Ordering
    /** Greater than or equal. */
    ge: Ordering
    /** True from `from` to `to`, both included. */
    between: Between
    /** True when the attribute equals one of `values`. An empty list matches nothing. */
    in: Membership
    /** True when the attribute equals none of `values`, or is missing. */
    notIn: Membership
    /** True when a string or binary starts with `prefix`. */
    beginsWith: BeginsWith
    /** True when a set or list has `value` as a member, or a string has it as a substring. */
    contains: Contains
    /** True when the attribute contains at least one of `values`. */
    containsAny: Containment
    /** True when the attribute contains each of `values`. */
    containsAll: Containment
    /** True when the attribute is stored as this DynamoDB type. */
    type: OfType
    /** True when the attribute is there, even as `null`. */
    exists: Presence
    /** True when the attribute is missing. */
    notExists: Presence
    /** True when the attribute is stored as `null`. False when it is missing. */
    isNull: Presence
    /** True when each attribute equals its value. The keys are literal names. */
    match: Match
    /** True when all hold. Skips `undefined`, `null` and `false`; with no members it is true. */
    and: Group
    /** True when any holds. Skips `undefined`, `null` and `false`; with no members it is false. */
    or: Group
    /** True when the condition is false. */
    not: Not
    /** Another attribute of the item, as an operand. */
    path: PathOperand
    /** The length of a string, binary, list, map or set, as an operand. */
    size: Size
  }

  // biome-ignore-start lint/suspicious/noExplicitAny: an untyped condition must mix with typed ones, in both directions
  type Equality = <T = any, const P extends PathLike<T, P, Operand<T>> = Subject<T>, Given extends Plain = never>(
    left: Left<T, P>,
    right: RightFor<Given, T, Defined<LeftValue<T, P>>>,
  ) => Condition<T>
  type Ordering = <T = any, const P extends PathLike<T, P, Operand<T>> = Subject<T>, Given extends Plain = never>(
    left: Left<T, P>,
    right: RightFor<Given, T, Ordered<LeftValue<T, P>>>,
  ) => Condition<T>
  type Membership = <T = any, const P extends PathLike<T, P, Operand<T>> = Subject<T>>(
    left: Left<T, P>,
    values: Members<Right<T, Defined<LeftValue<T, P>>>>,
  ) => Condition<T>
  type Containment = <T = any, const P extends PathLike<T, P> = Path<T>>(
    path: P,
    values: NoInfer<Members<Contained<ValueAt<T, P>> | Slot<Contained<ValueAt<T, P>>>>>,
  ) => Condition<T>
  type Presence = <T = any, const P extends PathLike<T, P> = Path<T>>(path: Existing<T, P>) => Condition<T>
  type Group = <T = any>(...conditions: (NoInfer<Condition<T>> | Skipped)[]) => Condition<T>
  type Between = <
    T = any,
    const P extends PathLike<T, P, Operand<T>> = Subject<T>,
    From extends Plain = never,
    To extends Plain = never,
  >(
    left: Left<T, P>,
    from: RightFor<From, T, Ordered<LeftValue<T, P>>>,
    to: RightFor<To, T, Ordered<LeftValue<T, P>>>,
  ) => Condition<T>
  type BeginsWith = <T = any, const P extends PathLike<T, P> = Path<T>, Given extends Plain = never>(
    path: P,
    prefix: RightFor<Given, T, Prefix<ValueAt<T, P>>>,
  ) => Condition<T>
  type Contains = <T = any, const P extends PathLike<T, P> = Path<T>, Given extends Plain = never>(
    path: P,
    value: RightFor<Given, T, Contained<ValueAt<T, P>>>,
  ) => Condition<T>
  type OfType = <T = any, const P extends PathLike<T, P> = Path<T>>(
    path: Existing<T, P>,
    type: AttributeType,
  ) => Condition<T>
  type Match = <T = any>(
    attributes: NoInfer<{ readonly [K in keyof T]?: Defined<T[K]> | Slot<Defined<T[K]>> }>,
  ) => Condition<T>
  type Not = <T = any>(condition: NoInfer<Condition<T>>) => Condition<T>
  type Size = <T = any, const P extends PathLike<T, P> = Path<T>>(
    path: Sized<T, P>,
  ) => Operand<T, number> & { readonly ' condition'?: 'only' }
  type PathOperand = <T = any, const P extends PathLike<T, P> = Path<T>>(
    path: Existing<T, P>,
  ) => Operand<T, NoInfer<Defined<ValueAt<T, P>>>>
  // biome-ignore-end lint/suspicious/noExplicitAny: as above
}
