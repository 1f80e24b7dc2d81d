import assert from 'node:assert/strict'
import { spyOn } from '@dynaloom/client/testing'
import { test } from 'uvu'

const unreachable = () => assert.fail('The real method was called.')
const entity = () => ({
  name: 'User',
  get: unreachable,
  query: unreachable,
  find: unreachable,
  parse: unreachable,
  format: unreachable,
  key: (id) => ({ pk: id }),
})

test("an entity's synchronous methods are mocked synchronously", () => {
  const User = entity()
  const spy = spyOn(User)
  spy.parse.resolve({ id: 'a' })
  spy.format.reject(new Error('unreadable'))
  spy.key.mock(([id], next) => next(id.toUpperCase()))
  assert.deepEqual(User.parse({}), { id: 'a' })
  assert.throws(() => User.format({}), /unreadable/)
  assert.deepEqual(User.key('a'), { pk: 'A' })
})

test("an entity's find is mocked with items", async () => {
  const User = entity()
  spyOn(User).find.resolve([{ id: 'a' }, { id: 'b' }])
  assert.equal(await User.find({}).count(), 2)
})

test.run()
