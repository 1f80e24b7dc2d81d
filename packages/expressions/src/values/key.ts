import { checkLimit, fail } from '../error.js'
import { MAX_PARTITION_KEY_BYTES } from '../limits.js'
import { preparing } from '../prepared/deferral.js'
import { isObject, isScalarKind, kindOf } from './kind.js'
import { storable } from './storable.js'
import type { Item } from './types.js'
import { utf8Length } from './utf8.js'

/** Checks the value of a key attribute. Without a table's definition, only the larger size limit can be applied. */
export function storableKeyValue(value: any, name: string, limit: number = MAX_PARTITION_KEY_BYTES): unknown {
  if (typeof value === 'string' && value && value.length * 3 <= limit) return value
  if (!isScalarKind(kindOf(value)) || value === '' || value.byteLength === 0) {
    return (
      preparing.defer?.(storableKeyValue, value, name, limit) ??
      fail('INVALID_KEY', 'is a key. Give it a number, or a string or binary that is not empty.', [name])
    )
  }
  const size = typeof value === 'string' ? utf8Length(value) : value.byteLength
  if (size > limit) checkLimit(`The key "${name}"`, size, limit, 'bytes')
  return storable(value, name)
}

/** Checks the `Key` of a request. */
export function storableKey(key: Item): Item {
  const names = isObject(key) ? Object.keys(key) : []
  if (names.length < 1 || names.length > 2) fail('INVALID_KEY', 'Key needs the partition key, and any sort key.')
  let result = key
  for (const name of names) {
    const value = key[name]
    const stored = storableKeyValue(value, name)
    if (stored !== value) result = { ...result, [name]: stored }
  }
  return result
}
