import { checkLimit, fail } from '../error.js'
import { MAX_PARTITION_KEY_BYTES } from '../limits.js'
import { preparing } from '../prepared/deferral.js'
import { isScalarKind, kindOf } from './kind.js'
import { storable } from './storable.js'
import type { Item } from './types.js'
import { utf8Length } from './utf8.js'

/** Checks the value of a key attribute. Without a table's definition, only the larger size limit can be applied. */
export function storableKeyValue(value: any, name: string, limit: number = MAX_PARTITION_KEY_BYTES): unknown {
  if (!isScalarKind(kindOf(value)) || value === '' || value.byteLength === 0) {
    return (
      preparing.defer?.(storableKeyValue, value, name, limit) ??
      fail('INVALID_KEY', 'is a key. Give it a number, or a string or binary that is not empty.', [name])
    )
  }
  const text = typeof value === 'string'
  if (!text || value.length * 3 > limit) {
    checkLimit(`The key "${name}"`, text ? utf8Length(value) : (value.byteLength ?? 0), limit, 'bytes')
  }
  return text ? value : storable(value, name)
}

/** Checks the `Key` of a request. */
export function storableKey(key: Item): Item {
  const names = kindOf(key) === 'M' ? Object.keys(key) : []
  if (names.length < 1 || names.length > 2) fail('INVALID_KEY', 'Key needs the partition key, and any sort key.')
  let result = key
  for (const name of names) {
    const stored = storableKeyValue(key[name], name)
    if (stored !== key[name]) result = { ...result, [name]: stored }
  }
  return result
}
