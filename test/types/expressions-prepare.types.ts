import {
  Condition,
  KeyCondition,
  prepare,
  putParams,
  queryParams,
  type Slots,
  Update,
  type UpdateParams,
  updateParams,
} from 'dynaloom/expressions'
import type { Order, Same, User } from './items.js'

const { and, beginsWith, between, containsAny, eq, lt, match, size } = Condition
const TableName = 'app'
const Key = { pk: 'p', sk: 's' }

interface Values {
  text: string
  count: number
  status: 'active' | 'banned'
  role: 'admin'
  roles: 'editor'[]
  tags: string[]
  maybe?: string
}

const change = prepare((slot: Slots<Values>) =>
  updateParams<User>({
    TableName,
    Key: { pk: slot.text, sk: 'PROFILE' },
    update: [
      { name: slot.text, status: slot.status, logins: Update.increment(slot.count), tags: Update.addToSet(slot.tags) },
      { roles: Update.append(slot.roles), history: Update.prepend([slot.text]), tags: Update.addToSet([slot.text]) },
      { address: Update.map({ city: slot.text }), nickname: Update.ifNotExists(slot.text) },
      { score: Update.plus(Update.path('logins'), slot.count), name: Update.set(slot.text) },
      Update.at('lines[0].quantity', slot.count),
    ],
    condition: and(
      eq('status', slot.status),
      lt(size('name'), slot.count),
      between('logins', 0, slot.count),
      beginsWith('name', slot.text),
      Condition.in('status', [slot.status, 'active']),
      containsAny('roles', [slot.role]),
      match({ name: slot.text }),
    ),
  }),
)
export const inferred: Same<typeof change, (values: Values) => UpdateParams> = true
// @ts-expect-error: values are missing
change({ text: 'a' })

prepare((slot: Slots<{ pk: string; sk: `ORDER#${string}`; total: number }>) =>
  putParams<Order>({ TableName, Item: { pk: slot.pk, sk: slot.sk, status: 'open', total: slot.total, lines: [] } }),
)
prepare(({ text }: Slots<Values>) =>
  queryParams<User>({ TableName, keyCondition: { pk: text, sk: KeyCondition.between('A', text) } }),
)
prepare(({ text }: Slots<Values>) =>
  queryParams<User>({ TableName, keyCondition: { pk: 'p', sk: KeyCondition.beginsWith(text) } }),
)
prepare(({ pk, by }) =>
  updateParams({ TableName, Key: { pk }, update: { n: Update.increment(by) }, condition: lt('n', by) }),
)({ pk: 'a', by: 1 })

declare const slot: Slots<Values>
declare const order: Order
// @ts-expect-error: no such slot
slot.other
// @ts-expect-error: a slot is not a number
slot.count * 2
// @ts-expect-error: a slot is not a string
slot.text.toUpperCase()
// @ts-expect-error: a slot is not a path
eq(slot.text, 1)
// @ts-expect-error: logins is a number
updateParams<User>({ TableName, Key, update: { logins: slot.text } })
// @ts-expect-error: not every string is a status
updateParams<User>({ TableName, Key, condition: eq('status', slot.text) })
// @ts-expect-error: every call has to fill every slot
updateParams<User>({ TableName, Key, update: { nickname: slot.maybe } })
// @ts-expect-error: the amount is a number
updateParams<User>({ TableName, Key, update: { logins: Update.increment(slot.text) } })
// @ts-expect-error: the members are strings
updateParams<User>({ TableName, Key, update: { tags: Update.addToSet([slot.count]) } })
// @ts-expect-error: the length of the list decides the text
updateParams<User>({ TableName, Key, condition: Condition.in('name', slot.tags) })
// @ts-expect-error: sk is a string
queryParams<User>({ TableName, keyCondition: { pk: 'p', sk: KeyCondition.gt(slot.count) } })
// @ts-expect-error: total is a number
putParams<Order>({ TableName, Item: { ...order, total: slot.text } })
// @ts-expect-error: native fields take no slots
queryParams({ TableName, keyCondition: { pk: 'p' }, Limit: slot.count })
