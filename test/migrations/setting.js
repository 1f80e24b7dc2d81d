import { createTable, defineEntity, defineTable } from '@dynaloom/patterns'
import { uniqueName } from '@dynaloom/test/sdks'
import { z } from 'zod'
import { LAYOUT } from '../entities/shop.js'

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))
export const numbered = (count) => times(count, (i) => ({ pk: `p${i}`, sk: 'a', n: 1 }))
export const MARK = 'dynaloom:migrated'
export const countsOf = ({ changed, moved, failed }) => ({ changed, moved, failed })
export const isWrite = (call) => call.operation === 'update' || call.operation === 'transactWrite'

export const defineUser = (table, attributes, more) =>
  defineEntity(table, {
    name: 'User',
    attributes: { id: z.string(), ...attributes },
    ...more,
    keys: { pk: 'USER#{id}', sk: 'PROFILE', ...more?.keys },
  })

/**
 * A new table with `items`. `direct` is the same table, for the application and for checks. The requests of `table`
 * are listed in `sent`, and go through whatever `intercept` was last given.
 */
export async function setUp({ client, connect, endpoint }, items = [], layout = LAYOUT) {
  const name = uniqueName()
  const direct = defineTable({ name, ...layout, client })
  await createTable(direct)
  await direct.batchWrite(items.map((put) => ({ put })))
  const sent = []
  let layer = (_, next) => next()
  const middleware = (call, next) => {
    sent.push(call)
    return layer(call, next)
  }
  const intercept = (given) => {
    layer = given
  }
  return {
    table: defineTable({ name, ...layout, client: connect(endpoint, { middleware: [middleware] }) }),
    direct,
    sent,
    intercept,
    /** Runs `interfere` just before each of the next `count` writes. */
    beforeWrite: (interfere, count = 1) =>
      intercept(async (call, next) => {
        if (isWrite(call) && count-- > 0) await interfere()
        return next()
      }),
    stored: () => direct.scan({ consistent: true }).all(),
  }
}

/** Options that collect the items that fail. */
export function collecting(options) {
  const failures = []
  return [{ ...options, onFailure: (error) => failures.push(error) }, failures]
}
