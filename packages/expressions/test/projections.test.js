import assert from 'node:assert/strict'
import { getParams, scanParams } from '@dynaloom/expressions'
import { test } from 'uvu'
import { Key, namesOf, refuses, TableName, times } from './support.js'

const project = (projection, fields) => getParams({ TableName, Key, ...fields, projection })

test('paths keep their order', () => {
  const params = project(['total', 'lines[0].sku', ['a.b'], 'lines[1]'])
  assert.equal(params.ProjectionExpression, '#n0, #n1[0].#n2, #n3, #n1[1]')
  assert.deepEqual(namesOf(params), ['total', 'lines', 'sku', 'a.b'])
})

test('a repeated or covered path is left out', () => {
  const path = ['m']
  for (const paths of [['m', 'm.x', 'm'], ['m.x', 'm[0]', 'm'], [path, path], times(5000, () => 'm')]) {
    assert.deepEqual(project(paths), project(['m']))
  }
})

test('one attribute cannot be both a map and a list', () => {
  refuses(() => project(['m.x', 'm[0]']), 'OVERLAPPING_PATHS', 'm[0]')
})

test('a projection is a list of paths, or is skipped', () => {
  for (const projection of [[], 'a', {}]) refuses(() => project(projection), 'INVALID_PARAMS')
  refuses(() => project(['a', undefined]), 'INVALID_PATH')
  assert.deepEqual(project(false), { TableName, Key })
})

test('Select must agree', () => {
  refuses(() => scanParams({ TableName, Select: 'COUNT', projection: ['a'] }), 'INVALID_PARAMS', /COUNT/)
  assert.equal(scanParams({ TableName, Select: 'SPECIFIC_ATTRIBUTES', projection: ['a'] }).ProjectionExpression, '#n0')
})

test('a hand-written projection is merged', () => {
  const fields = { ProjectionExpression: 'a, #m.#x', ExpressionAttributeNames: { '#m': 'm', '#x': 'x' } }
  const params = project(['m', 'a'], fields)
  assert.equal(params.ProjectionExpression, '#n0, #m')
  assert.deepEqual(params.ExpressionAttributeNames, { '#n0': 'a', '#m': 'm' })
})

test.run()
