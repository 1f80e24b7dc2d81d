import assert from 'node:assert/strict'
import { DynaloomError, scanParams, updateParams } from '@dynaloom/expressions'

export const TableName = 'app'
export const Key = Object.freeze({ pk: 'p', sk: 's' })

export const filtered = (filter, fields) => scanParams({ TableName, ...fields, filter })
export const filterText = (filter) => filtered(filter).FilterExpression
export const updated = (update, fields) => updateParams({ TableName, Key, ...fields, update })
export const updateText = (update) => updated(update).UpdateExpression
export const namesOf = (params) => Object.values(params.ExpressionAttributeNames ?? {})
export const valuesOf = (params) => Object.values(params.ExpressionAttributeValues ?? {})

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))

/** `wrap` applied `count` times around `seed`. */
export function nest(count, seed, wrap) {
  let result = seed
  for (let i = 0; i < count; i++) result = wrap(result)
  return result
}

/** Asserts that `run` throws a DynaloomError with this code. `expected` is its path, or a pattern for its message. */
export function refuses(run, code, expected) {
  assert.throws(run, (error) => {
    assert.ok(error instanceof DynaloomError, error.stack)
    assert.equal(error.code, code, error.stack)
    if (expected instanceof RegExp) assert.match(error.message, expected)
    else if (expected !== undefined) assert.equal(error.path, expected)
    return true
  })
}
