import type { Binary, Numeric } from '../values/types.js'

/** One step of a path: an attribute name, or a list index. */
export type Segment = string | number

/** A path with no item type: a string that is parsed, or an array that is taken literally. */
export type AnyPath = string | readonly Segment[]

/** A value that a path cannot go into. */
export type Leaf = string | boolean | null | undefined | Numeric | Binary | Date | ReadonlySet<unknown>
type Name<T> = T extends unknown ? keyof T & string : never
type Shallower = [never, 0, 1, 2, 3, 4, 5]

type Unchecked = `.${string}` | `[${string}`
type Recurs<V, Above> = Above extends V ? ([V] extends [Above] ? true : never) : never

// Paths multiply with each level, so the list stops at a fixed depth, and one level into a type that recurs.
type Below<V, Depth extends number, Above> = unknown extends V
  ? Unchecked
  : V extends Leaf
    ? never
    : Depth extends 0
      ? Unchecked
      : V extends readonly (infer Element)[]
        ? `[${number}]${'' | Below<Element, Shallower[Depth], Above>}`
        : `.${true extends Recurs<V, Above> ? Within<V, 0, never> : Within<V, Shallower[Depth], Above | V>}`

type Within<T, Depth extends number, Above, K = keyof T> = K extends `${string}${'.' | '[' | ']'}${string}`
  ? never
  : K extends (string | number) & keyof T
    ? `${K}${'' | Below<T[K], Depth, Above>}`
    : never

type Steps<First> = readonly [First, ...Segment[]]

/** The paths of an item type: `'a.b[0]'`, listed five levels deep, or a literal array such as `['a.com', 0]`. */
export type Path<T = unknown> = unknown extends T
  ? AnyPath
  : (T extends unknown ? Within<T, 4, T> : never) | Steps<Name<T>>

type Head<P> = P extends `${infer Name}.${string}` ? Head<Name> : P extends `${infer Name}[${string}` ? Name : P

// Where `P` is generic, the compiler ignores the branch that is `any`, so this is `never` unless `P` is known to be text.
// biome-ignore lint/suspicious/noExplicitAny: only `any` defers the check as this needs
type AnyIfText<P> = [true] extends [P extends string ? never : true] ? never : any

/** Those of the `Paths` that start as `P` does, or else all. The compiler cuts a long list short, so it must be a useful one. */
type Nearest<Paths, P> = [P] extends [`${infer Initial}${string}`]
  ? [Extract<Paths, `${Initial}${string}`>] extends [never]
    ? Paths
    : Extract<Paths, `${Initial}${string}`>
  : Paths

/**
 * The constraint for a path `P` into `T`: it takes what `Path<T>` does, and `Also`. To list every path of a wide item is slow, so
 * text is checked against the paths of its own attribute alone. Only wrong text is shown others.
 */
export type PathLike<T, P, Also = never> = [AnyIfText<P>] extends [never]
  ? Path<T> | Also
  : [P] extends [Within<T, 4, T, Head<P>>]
    ? AnyPath
    : Nearest<Extract<Path<T>, string>, P>

// biome-ignore-start lint/suspicious/noExplicitAny: a user's value of no known type has members of any type
type Member<V, K> = unknown extends V
  ? any
  : V extends Leaf
    ? never
    : V extends readonly unknown[]
      ? K extends number
        ? V[K] | undefined
        : never
      : K extends keyof V & string
        ? V[K] | (string extends keyof V ? undefined : never)
        : K extends `${infer N extends keyof V & number}`
          ? V[N] | (number extends keyof V ? undefined : never)
          : never

type Step<V, S> = S extends `${infer Head}[${infer Index extends number}]${infer Rest}`
  ? Step<Member<Head extends '' ? V : Member<V, Head>, Index>, Rest>
  : S extends ''
    ? V
    : Member<V, S>
type AtText<V, P> = P extends `${infer Head}.${infer Rest}` ? AtText<Step<V, Head>, Rest> : Step<V, P>
type AtSegments<V, P> = P extends readonly [infer Head, ...infer Rest]
  ? AtSegments<Member<V, Head>, Rest>
  : P extends readonly []
    ? V
    : any

/** The type of the value at a path. */
export type ValueAt<T, P> = unknown extends T
  ? any
  : P extends keyof T
    ? string extends keyof T
      ? AtText<T, P>
      : T[P]
    : P extends string
      ? AtText<T, P>
      : AtSegments<T, P>

// biome-ignore-end lint/suspicious/noExplicitAny: as above

/** `P` if it leads somewhere. `Path` alone lets anything follow a record's key, an array's head or its last level. */
export type Existing<T, P> = [ValueAt<T, P>] extends [never] ? never : P
