// The options of an entity's verbs. `T` is the entity's values, `I` the name of an index and `Path` a projected path.
import type { Condition } from '@dynaloom/expressions'
import type { Skipped } from '@dynaloom/expressions/internal/values'
import type { Call, WriteOptions } from '../tables/types.js'
import type { OnInvalid } from './define/model.js'

export interface Reading<Path> extends Call {
  /** The paths to return. Only these are read, with no computed attribute and no instance. */
  projection?: readonly Path[] | undefined
  consistent?: boolean | undefined
  /** `false` skips the validation of what is read. */
  validate?: boolean | undefined
  /** Given each stored item that cannot be read, with its error. The item is left out, and the read goes on. */
  onInvalid?: OnInvalid | undefined
  /** Leaves out the items whose time to live has passed, which DynamoDB keeps for up to some days. */
  skipExpired?: boolean | undefined
}
export interface Listing<T, I, Path> extends Reading<Path> {
  index?: I
  // `NoInfer` spares the compiler a walk over every attribute, in search of a type parameter.
  filter?: NoInfer<Condition<T>> | Skipped
  /** How many items one request reads. To limit the result, use `page`. */
  pageSize?: number | undefined
}
export interface Querying<T, I, Path, Fetch> extends Listing<T, I, Path> {
  descending?: boolean | undefined
  /** On an index that lacks attributes, reads the whole items from the table. */
  fetch?: Fetch
}
export interface Scanning<T, I, Path, Fetch> extends Listing<T, I, Path> {
  /** On an index that lacks attributes, reads the whole items from the table. */
  fetch?: Fetch
  segments?: number | undefined
  concurrency?: number | undefined
}
export interface Finding<T, I, Path> extends Listing<T, I, Path> {
  descending?: boolean | undefined
  /** Scans the table when no key fits. */
  allowScan?: boolean | undefined
}

export interface Creating<T> extends Omit<WriteOptions<unknown>, 'condition'> {
  /** The write happens only if this holds. */
  condition?: NoInfer<Condition<T>> | Skipped
  /** The time for the timestamps, so that a plan can be made again with the same params. */
  now?: Date | number | undefined
}
export interface Replacing<T, Instance> extends Creating<T> {
  /** The item as it is now, or `null` for none. A plan takes from it what a verb would read. */
  current?: Partial<T> | Instance | null | undefined
}
export interface Changing<T, Instance, Version> extends Replacing<T, Instance> {
  /** The write happens only if the item has this version. */
  version?: Version | undefined
}
