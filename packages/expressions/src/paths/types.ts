import type { Binary, Numeric } from '../values/types.js'

/** One step of a path: an attribute name, or a list index. */
export type Segment = string | number

/** A path with no item type: a string that is parsed, or an array that is taken literally. */
export type AnyPath = string | readonly Segment[]

type Leaf = string | boolean | null | undefined | Numeric | Binary | Date | ReadonlySet<unknown>
type Name<T> = T extends unknown ? keyof T & string : never
type Shallower = [never, 0, 1, 2, 3, 4, 5]

// Below the last checked level any path is allowed, which is what keeps recursive and wide types cheap.
type Below<V, Depth extends number> = V extends Leaf
  ? never
  : Depth extends 0
    ? `.${string}` | `[${string}`
    : unknown extends V
      ? `.${string}` | `[${string}`
      : V extends readonly (infer Element)[]
        ? `[${number}]${'' | Below<Element, Shallower[Depth]>}`
        : `.${Within<V, Shallower[Depth]>}`

type Within<T, Depth extends number, K = keyof T> = K extends `${string}${'.' | '[' | ']'}${string}`
  ? never
  : K extends string & keyof T
    ? T[K] extends Leaf
      ? K
      : K | `${K}${Below<T[K], Depth>}`
    : never

/** The paths of an item type: `'a.b[0]'`, checked five levels deep, or a literal array such as `['a.com', 0]`. */
export type Path<T = any> = unknown extends T
  ? AnyPath
  : (T extends unknown ? Within<T, 4> : never) | readonly [Name<T>, ...Segment[]]

type Member<V, K> = unknown extends V
  ? any
  : V extends Leaf
    ? never
    : V extends readonly (infer Element)[]
      ? K extends number
        ? Element | undefined
        : never
      : K extends keyof V
        ? string extends keyof V
          ? V[K] | undefined
          : V[K]
        : never

type Step<V, S> = S extends `${infer Head}[${string}]${infer Rest}`
  ? Step<Member<Head extends '' ? V : Member<V, Head>, number>, Rest>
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
    ? T[P]
    : P extends string
      ? AtText<T, P>
      : AtSegments<T, P>

/** `P` if it leads somewhere. `Path` itself checks only the first segment of an array. */
export type Existing<T, P> = P extends string ? P : [ValueAt<T, P>] extends [never] ? never : P
