import assert from 'node:assert/strict'
import { Condition as C, getParams } from '@dynaloom/expressions'
import { test } from 'uvu'
import { filtered, Key, namesOf, TableName, times, updated } from './support.js'

const numbered = (prefix, list) => Object.fromEntries(list.map((member, i) => [prefix + i, member]))

test('any number of names and values is numbered in order, with one placeholder for each name', () => {
  for (let count = 1; count <= 140; count++) {
    const names = times(count, (i) => `a${i}`)
    const params = updated(numbered('a', times(count, String)), { condition: C.exists([names.at(-1), 'a0']) })
    assert.deepEqual(params.ExpressionAttributeNames, numbered('#n', names))
    assert.deepEqual(params.ExpressionAttributeValues, numbered(':v', times(count, String)))
    assert.equal(params.ConditionExpression, `attribute_exists(#n${count - 1}.#n0)`)
  }
})

test('paths mean the same after more of them than are remembered', () => {
  for (const i of times(2500, (i) => i % 1200)) {
    assert.deepEqual(namesOf(getParams({ TableName, Key, projection: [`a${i}.b[${i}]`] })), [`a${i}`, 'b'])
  }
})

test('a resolver may take path and value out of its argument', () => {
  assert.equal(filtered(({ path, value }) => `${path('a')} = ${value(1)}`).FilterExpression, '#n0 = :v0')
})

test('a condition keeps the list that it was made with', () => {
  const list = [1]
  const condition = C.in('a', list)
  list[0] = 2
  assert.deepEqual(filtered(condition).ExpressionAttributeValues, { ':v0': 1 })
})

test.run()
