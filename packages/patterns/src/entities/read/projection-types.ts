// What is left of an item after a projection.
import type { PathLike } from '@dynaloom/expressions/internal/paths'
import type { Item } from '@dynaloom/expressions/internal/values'
import type { Flat } from '../define/attribute-types.js'

/** `Path` if it is one of `T`'s, or else those that it may have meant. As a constraint it would list them for every read. */
export type CheckedPath<T, Path> = [Path] extends [PathLike<T, Path>] ? Path : PathLike<T, Path>

type Head<Path> = Path extends readonly [infer Name, ...unknown[]]
  ? Name
  : Path extends `${infer Name}.${string}`
    ? Head<Name>
    : Path extends `${infer Name}[${string}`
      ? Name
      : Path
type Whole<Path> = Path extends readonly [infer Name] ? Name : Path
type Some<V> = V extends readonly (infer Element)[]
  ? Some<Element>[]
  : V extends Item
    ? V extends Date | ReadonlySet<unknown> | ArrayBufferView
      ? V
      : { [K in keyof V]?: Some<V[K]> }
    : V
/** Of an attribute that a path goes into, any member may be missing. */
export type Projected<T, Path> = Flat<
  Pick<T, Whole<Path> & keyof T> & { [K in Exclude<Head<Path>, Whole<Path>> & keyof T]?: Some<T[K]> }
>
