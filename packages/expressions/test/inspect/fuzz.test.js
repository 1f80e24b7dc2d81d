import assert from 'node:assert/strict'
import { DynaloomError } from '@dynaloom/expressions'
import { applyUpdate, checkParams, describeParams, evaluate, explain } from '@dynaloom/expressions/inspect'
import fc from 'fast-check'
import { test } from 'uvu'
import { times } from '../support.js'
import { condition, written } from './support.js'

const seed = Number(process.env.DYNALOOM_SEED ?? 1)
const FIELDS = ['Condition', 'Update', 'KeyCondition', 'Projection'].map((kind) => `${kind}Expression`)
const ITEM = { a: 1, b: [{ a: 'x' }], c: new Set(['x']) }

/** Whether `run` returned. Only a DynaloomError may stop it. */
function returns(run) {
  try {
    run()
    return true
  } catch (error) {
    if (!(error instanceof DynaloomError)) throw error
    return false
  }
}

function tryAll(params, item) {
  for (const run of [evaluate, explain, applyUpdate]) returns(() => run(params, item))
  returns(() => describeParams(params))
  const problems = checkParams(params)
  for (const { message, fix } of problems) assert.ok(message && fix)
  return problems
}

function tryText(text) {
  let valid = 0
  for (const field of FIELDS) {
    const params = written(field, text)
    const problems = tryAll(params, ITEM)
    for (const { position = 0 } of problems) assert.ok(position >= 0 && position <= text.length)
    if (field === 'ConditionExpression')
      assert.equal(
        returns(() => evaluate(params, ITEM)),
        problems.length === 0,
      )
    if (problems.length === 0) valid++
  }
  return valid
}

test('any run of tokens gives a result or a DynaloomError', () => {
  const piece = fc.constantFrom(
    ...'( ) (( )) , . [ ] [0] = <> < + - a b c #a #x :one :set :x AND or NOT IN BETWEEN SET REMOVE ADD DELETE " 1'.split(
      ' ',
    ),
    ...['size(', 'contains(', 'if_not_exists(', 'list_append(', 'attribute_type(', 'attribute_exists(', 'toString('],
    ...['a = b', 'SET a = ', 'a, b)', 'a)', '__proto__', '#__proto__', ':constructor'],
  )
  let valid = 0
  const property = fc.property(fc.array(piece, { maxLength: 9 }), fc.constantFrom(' ', ' ', ''), (pieces, gap) => {
    valid += tryText(pieces.join(gap))
  })
  fc.assert(property, { seed, numRuns: 2000 })
  assert.ok(valid > 10)
})

test('so does any string', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }))
  fc.assert(
    fc.property(text, (one) => void tryText(one)),
    { seed, numRuns: 500 },
  )
})

test('so does text that is as deep or as long as can be', () => {
  for (const piece of [
    '(',
    ')',
    'NOT ',
    'NOT(',
    'size(',
    'a.',
    '[0]',
    'a,',
    'a=b OR ',
    '(a)',
    '"',
    ' ',
    '#',
    'if_not_exists(a,',
  ]) {
    for (const length of [4000, 20_000]) {
      const run = piece.repeat(length / piece.length)
      for (const text of [run, `SET a = ${run}`]) assert.equal(tryText(text), 0)
    }
  }
  assert.equal(tryText(`${'('.repeat(2000)}a=b${')'.repeat(2000)}`), 0)
  assert.equal(tryText(times(800, (i) => `a${i.toString(36)}_`).join()), 1)
  assert.equal(evaluate(condition(`${'(NOT '.repeat(299)}(a = b)${')'.repeat(299)}`), ITEM), true)
})

test('so do params and items of any shape', () => {
  const key = fc.constantFrom(
    ...[
      ...FIELDS,
      'ExpressionAttributeNames',
      'ExpressionAttributeValues',
      'TableName',
      'Key',
      'Keys',
      'Item',
      'ExclusiveStartKey',
    ],
    ...[
      'TransactItems',
      'RequestItems',
      'Put',
      'Delete',
      'Get',
      'PutRequest',
      'DeleteRequest',
      '#a',
      ':v',
      'a',
      'S',
      'toString',
    ],
  )
  const values = [
    fc.constantFrom('#a < :v', 'SET #a = :v', '', 1, Number.NaN, null, undefined, true, Symbol('s'), () => {}),
  ]
  const extras = {
    withSet: true,
    withDate: true,
    withTypedArray: true,
    withNullPrototype: true,
    withSparseArray: true,
  }
  const anything = fc.anything({ key, values, maxDepth: 4, maxKeys: 3, ...extras })
  const params = fc.oneof(anything, fc.dictionary(key, anything, { maxKeys: 3 }))
  fc.assert(
    fc.property(params, anything, (one, item) => void tryAll(one, item)),
    { seed, numRuns: 2000 },
  )
})

test.run()
