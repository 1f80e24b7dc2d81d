import type { Results } from '../types.js'

/** What stands in for a method's result: the items of its `Results`, or what it resolves to or returns. */
type Answer<Returned> = Returned extends Results<infer T> ? readonly T[] : Awaited<Returned>

/** What a mock may return. Only a synchronous method cannot wait for a promise. */
type Mocked<Returned, Also> = [Returned] extends [Results<unknown> | Promise<unknown>]
  ? Answer<Returned> | Also | Returned | Promise<Answer<Returned> | Also | Awaited<Returned>>
  : Returned

export interface MockOptions {
  /** Applies to this many calls only, after others that were given `times` and before one that was not. */
  times?: number | undefined
}

/** The spy on one method. Until it is told otherwise, it makes the real call. `Also` is a further kind of answer. */
export interface MethodSpy<Args extends unknown[], Returned, Also = never> {
  /** The arguments of each call, oldest first. */
  readonly calls: readonly Args[]
  /** How many calls there were. */
  readonly count: number
  /** Answers with this value. For a method that returns `Results`, give an array of items. */
  resolve(value: Answer<Returned> | Also, options?: MockOptions): this
  /** Fails with this error, such as one from `serviceError`. `Results` fail when they are read. */
  reject(error: unknown, options?: MockOptions): this
  /** Answers with what `implementation` returns. `next()` makes the real call, with other arguments if given any. */
  mock(
    implementation: (args: Args, next: (...args: Args | []) => Returned) => Mocked<Returned, Also>,
    options?: MockOptions,
  ): this
  /** Forgets the calls and the mocks, and goes on spying. */
  reset(): this
}

type Method = (...args: never) => unknown

type SpyOf<M, Also> = M extends (...args: infer Args) => infer Returned ? MethodSpy<Args, Returned, Also> : never

/** What an entity's read returns depends on its projection, so its signature alone does not show a whole item. */
type WholeItems<Target, Name> = Target extends { ' types'?: { output: infer Output } }
  ? unknown extends Output
    ? never
    : Name extends 'get'
      ? Output
      : Name extends 'batchGet'
        ? readonly (Output | undefined)[]
        : Name extends 'query' | 'scan' | 'find'
          ? readonly Output[]
          : never
  : never

// An entity's `parse` has three signatures. Matching every method this way would turn type parameters into `any`.
type ParseSpy<M> = M extends { (...args: infer A): infer X; (...args: infer B): infer Y; (...args: infer C): infer Z }
  ? MethodSpy<A | B | C, X | Y | Z>
  : never

/** What `spyOn` returns: a spy for each method. */
export type Spy<Target> = {
  readonly [Name in keyof Target as Target[Name] extends Method ? Name : never]: Name extends 'parse'
    ? ParseSpy<Target[Name]>
    : SpyOf<Target[Name], WholeItems<Target, Name>>
} & {
  /** Forgets every method's calls and mocks, and goes on spying. */
  reset(): void
  /** Puts the real methods back. The calls so far can still be read. */
  restore(): void
}
