import assert from 'node:assert/strict'
import {
  Condition as C,
  conditionCheckParams,
  deleteParams,
  getParams,
  putParams,
  transactGetParams,
  transactWriteParams,
  updateParams,
} from '@dynaloom/expressions'
import { test } from 'uvu'
import { Key, refuses, TableName, times } from './support.js'

const condition = C.exists('a')
const on = (pk, fields) => ({ TableName, Key: { pk }, ...fields })
const write = (TransactItems, fields) => transactWriteParams({ TransactItems, ...fields })

test('each action is built as its own builder would', () => {
  const Put = { TableName, Item: { pk: 1 }, condition }
  const [Update, Delete, ConditionCheck] = [on(2, { update: { a: 1 } }), on(3, { condition }), on(4, { condition })]
  const actions = [{ Put }, false, { Update, Put: undefined }, undefined, { Delete }, { ConditionCheck }]
  assert.deepEqual(write(actions, { ClientRequestToken: 't' }), {
    ClientRequestToken: 't',
    TransactItems: [
      { Put: putParams(Put) },
      { Update: updateParams(Update) },
      { Delete: deleteParams(Delete) },
      { ConditionCheck: conditionCheckParams(ConditionCheck) },
    ],
  })
  const Get = on(1, { projection: ['a'] })
  assert.deepEqual(transactGetParams({ TransactItems: [{ Get }] }), { TransactItems: [{ Get: getParams(Get) }] })
})

test('one item cannot be in two actions', () => {
  const Delete = { TableName, Key }
  refuses(() => write([{ Delete }, { Delete: { TableName, Key: { sk: 's', pk: 'p' } } }]), 'DUPLICATE_KEY', /0 and 1/)
  refuses(() => write([{ Put: { TableName, Item: { ...Key, a: 1 } } }, { Delete }]), 'DUPLICATE_KEY')
  assert.equal(write([{ Put: { TableName: 'other', Item: Key } }, { Delete }]).TransactItems.length, 2)
})

test('a malformed transaction is refused', () => {
  for (const actions of [undefined, [], [false], [1], [{}], [{ Get: on(1) }], [{ Delete: on(1), condition }]]) {
    refuses(() => write(actions), 'INVALID_PARAMS')
  }
  refuses(() => transactGetParams({ TransactItems: [{ Delete: on(1) }] }), 'INVALID_PARAMS')
  refuses(() => write([{ Update: on(1, { update: {} }) }]), 'INVALID_UPDATE')
  for (const ClientRequestToken of ['', 1, 'x'.repeat(37)]) {
    refuses(() => write([{ Delete: on(1) }], { ClientRequestToken }), 'INVALID_PARAMS')
  }
})

test('up to 100 actions and 4 MB', () => {
  const deletes = (count) => write(times(count, (i) => ({ Delete: on(i) })))
  assert.equal(deletes(100).TransactItems.length, 100)
  refuses(() => deletes(101), 'LIMIT_EXCEEDED', /101 actions; the limit is 100/)
  const puts = (count) => write(times(count, (pk) => ({ Put: { TableName, Item: { pk, a: 'x'.repeat(400_000) } } })))
  assert.equal(puts(10).TransactItems.length, 10)
  refuses(() => puts(11), 'LIMIT_EXCEEDED', /4194304/)
})

test.run()
