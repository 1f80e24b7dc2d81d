import type { Binary, Item } from './types.js'

/** A DynamoDB type, with the three kinds of set as one. */
export type Kind = 'S' | 'N' | 'B' | 'BOOL' | 'NULL' | 'L' | 'M' | 'SET'

// Tags as well as instanceof, because test runners such as Jest run code in another realm.
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** What a value is stored as. Undefined when DynamoDB has no type for it. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value === 'string') return 'S'
  if (typeof value === 'number' || typeof value === 'bigint') return 'N'
  if (typeof value === 'boolean') return 'BOOL'
  if (typeof value !== 'object') return
  if (!value) return 'NULL'
  if (Array.isArray(value)) return 'L'
  return objectKind(value)
}

/** The members by which the SDKs' sets and numbers are known. */
interface Wrapper {
  wrapperName?: unknown
  toAttributeValue?: unknown
}

function objectKind(value: Wrapper): Kind | undefined {
  if (value instanceof Set) return 'SET'
  // Plain data is always a map, even when it looks like one of the SDKs' wrappers.
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)) return 'M'
  const tag = tagOf(value)
  if (tag === 'Set' || value.wrapperName === 'Set') return 'SET'
  if (tag === 'ArrayBuffer' || ArrayBuffer.isView(value)) return 'B'
  if (value.wrapperName === 'NumberValue' || typeof value.toAttributeValue === 'function') return 'N'
  // An instance with no fields in sight keeps its state elsewhere, and would be stored as an empty map.
  return tag === 'Map' || (tag === 'Object' && Object.keys(value).length > 0) ? 'M' : undefined
}

export const isMap = (value: unknown): value is Item => kindOf(value) === 'M'

export const isBinary = (value: unknown): value is Binary => kindOf(value) === 'B'

/** A quicker `kindOf(value) === 'M'`, for an argument whose members are checked next. */
export const isObject = (value: unknown): boolean => value?.constructor === Object || kindOf(value) === 'M'

/** True for an object of no class, from any realm. */
export const isPlain = (value: unknown): value is Item =>
  tagOf(value) === 'Object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)

/** DynamoDB's names for its types. */
export const TYPE_NAME = /^([SNB]S?|BOOL|NULL|L|M)$/

export const isScalarKind = (kind: Kind | undefined): kind is 'S' | 'N' | 'B' =>
  kind === 'S' || kind === 'N' || kind === 'B'

/** The members of a native set, or of an SDK v2 set. */
export function membersOf(set: unknown): unknown[] {
  const { values } = set as { values?: unknown }
  return Array.isArray(values) ? values : [...(set as Iterable<unknown>)]
}

export const bytesOf = (binary: Binary): Uint8Array =>
  binary instanceof Uint8Array
    ? binary
    : ArrayBuffer.isView(binary)
      ? new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength)
      : new Uint8Array(binary)
