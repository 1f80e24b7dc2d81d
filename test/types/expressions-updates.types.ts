import { Condition, ExactNumber, type Expression, Update } from 'dynaloom/expressions'
import type { Address, Order, Payment, User } from './items.js'

const { set, remove, ifNotExists, increment, decrement, append, prepend, addToSet, removeFromSet } = Update
const { map, at, path, plus, minus, diff } = Update

declare function user(update: Update<User>): void
declare function payment(update: Update<Payment>): void
declare function untyped(update: Update): void
declare const flag: boolean
declare const text: string
declare const maybe: string | undefined
declare const address: Address
declare const ada: User
declare const order: Order
declare const patch: Partial<User>
declare const names: readonly string[]

// With no item type
untyped({ a: 1, b: increment(), c: remove(), d: map({ e: append([1]), f: map({ g: 1 }) }), h: addToSet(['x']) })
untyped([{ a: plus(path('b'), 1) }, flag && at('x.y[0]', remove()), at([text, 0], 1), diff(ada, ada), address])
untyped({ a: ifNotExists(path('b'), 0), b: minus(ifNotExists(0), 1n), c: increment(new ExactNumber('0.1')) })
// @ts-expect-error text is not an amount
untyped({ a: increment('1') })
// @ts-expect-error append takes a list
untyped({ a: append(1) })
// @ts-expect-error a set holds scalars
untyped({ a: addToSet([{}]) })
// @ts-expect-error text is not an update
untyped('SET a = b')

// Plain values
user({ name: 'Ada', nickname: maybe, logins: undefined, deletedAt: null, status: 'banned', address, balance: 1n })
user({ tags: new Set(['a']), avatar: new Uint8Array(1), history: names, extra: { a: 1 }, 'example.com': { visits: 1 } })
user(patch)
user([patch, flag && { logins: increment(1) }, undefined, { status: 'active' }])
const login: Update<User> = { logins: increment(), status: set('active') }
user(login)
const unannotated = { logins: increment(), balance: increment(1n), history: append(['a']), nickname: remove() }
user(unannotated)
user([login, { name: 'Ada' }])
// @ts-expect-error no such attribute
user({ nmae: 'Ada' })
// @ts-expect-error no such attribute, in an array
user([{ name: 'Ada' }, flag && { nmae: 'Ada' }])
// @ts-expect-error wrong value
user({ logins: '1' })
// @ts-expect-error not in the union
user({ status: 'gone' })
// @ts-expect-error not nullable
user({ name: null })
// @ts-expect-error a key is a name, not a path
user({ 'address.city': 'Oslo' })
// @ts-expect-error a plain map replaces the whole
user({ address: { city: 'Oslo' } })
// @ts-expect-error a change inside a plain map
user({ counters: { home: increment(1) } })
// @ts-expect-error a condition is not a value
user({ active: Condition.eq('name', 'Ada') })
// @ts-expect-error size() is for conditions
user({ logins: Condition.size('tags') })
// @ts-expect-error a change is not an update
user(increment(1))

// set, remove and ifNotExists
user({ name: set('Ada'), status: set('active'), deletedAt: set(null), roles: set(['admin']), active: set(true) })
user({ nickname: remove(), billing: remove(), score: flag ? 1 : remove(), extra: remove() })
user({ status: ifNotExists('active'), roles: ifNotExists([]), address: ifNotExists(address), stars: ifNotExists(1) })
user({ name: ifNotExists(path('nickname'), 'Ada'), nickname: ifNotExists(path('name')) })
// @ts-expect-error wrong value
user({ status: set('gone') })
// @ts-expect-error set() refuses undefined
user({ nickname: set(maybe) })
// @ts-expect-error a required attribute
user({ name: remove() })
// @ts-expect-error nullable is not optional
user({ deletedAt: remove() })
// @ts-expect-error wrong value
user({ logins: ifNotExists('x') })
// @ts-expect-error wrong fallback
user({ name: ifNotExists(path('nickname'), 1) })
// @ts-expect-error wrong source
user({ name: ifNotExists(path('logins'), 'Ada') })

// Numbers and operands
user({ logins: increment(), score: decrement(2), balance: increment(1n), stars: increment() })
user({ logins: increment(path('score')), balance: decrement(), score: increment(new ExactNumber('0.1')) })
user({ logins: plus(path('score'), 1), score: minus(10, path('logins')), balance: plus(path('balance'), 1n) })
user({ logins: plus(ifNotExists(path('score'), 0), path('address.geo.lat')), score: minus(ifNotExists(5), 1) })
user({ name: path('nickname'), billing: path('address'), nickname: set(path('lines[0].sku')) })
user({ logins: (exp: Expression) => `${exp.path('score')} + ${exp.value(1)}` })
// @ts-expect-error not a number
user({ name: increment(1) })
// @ts-expect-error not a number
user({ name: decrement() })
// @ts-expect-error not a number
user({ tags: increment(1) })
// @ts-expect-error not a number
user({ name: plus(1, 2) })
// @ts-expect-error a string in a sum
user({ logins: plus(path('name'), 1) })
// @ts-expect-error wrong path in a sum
user({ logins: minus(1, path('nmae')) })
// @ts-expect-error wrong path
user({ name: path('nmae') })
// @ts-expect-error attributes of two types
user({ name: path('logins') })

// Lists and sets
user({ roles: append(['admin']), history: prepend(names), lines: append([{ sku: 'a', quantity: 1 }]) })
user({ history: append(path('roles')), grid: append([[1]]), roles: append([]) })
user({ tags: addToSet(names), lucky: removeFromSet(new Set([7])), flags: addToSet(['vip']) })
user({ tags: removeFromSet(['a']), flags: removeFromSet(new Set(['new'] as const)), lucky: addToSet([]) })
// @ts-expect-error wrong element
user({ roles: append(['owner']) })
// @ts-expect-error an incomplete element
user({ lines: append([{ sku: 'a' }]) })
// @ts-expect-error a set is not a list
user({ tags: append(['a']) })
// @ts-expect-error nor is a string
user({ name: append(['a']) })
// @ts-expect-error a list is not a set
user({ history: addToSet(['a']) })
// @ts-expect-error wrong member
user({ tags: addToSet([1]) })
// @ts-expect-error not in the union
user({ flags: addToSet(['old']) })

// map
user({ address: map({ city: 'Oslo', zip: remove(), geo: map({ lat: increment(1) }) }), billing: map({ zip: maybe }) })
user({ counters: map({ home: increment(), [text]: 1, old: remove() }), devices: map({ phone: map({ seen: 1 }) }) })
user({ address: map({ city: path('name') }), extra: map({ a: 1 }) })
// @ts-expect-error no such member
user({ address: map({ town: 'Oslo' }) })
// @ts-expect-error wrong value, two levels down
user({ address: map({ geo: map({ lat: 'x' }) }) })
// @ts-expect-error a required member
user({ address: map({ city: remove() }) })
// @ts-expect-error wrong value in a record
user({ counters: map({ home: 'x' }) })
// @ts-expect-error wrong path inside
user({ address: map({ city: path('nmae') }) })
// @ts-expect-error a string is not a map
user({ name: map({}) })
// @ts-expect-error nor is a list
user({ roles: map({}) })

// at and diff
user(at('address.geo.lat', increment(1)))
user([at('lines[0].sku', 'a'), at('lines[1]', remove()), at(['example.com', 'visits'], 1), at('status', 'active')])
user([at(['counters', text], increment()), at('counters.old', remove()), at('address', map({ city: 'Oslo' }))])
user([
  at('billing.zip', remove()),
  at('grid[0]', append([1])),
  at('name', path('nickname')),
  at('extra.a', increment()),
])
user({ name: 'Ada', ...at('address.city', 'Oslo') })
user(diff(ada, { ...ada, name: 'Grace' }))
user([diff(patch, ada), { logins: increment() }])
user({ ...diff(ada, ada), logins: increment() })
// @ts-expect-error wrong path
user(at('address.town', 'Oslo'))
// @ts-expect-error wrong path, in an array
user([{ name: 'Ada' }, at('address.town', 'Oslo')])
// @ts-expect-error wrong array path
user(at(['address', 'town'], path('name')))
// @ts-expect-error wrong value
user(at('address.city', 1))
// @ts-expect-error wrong operator
user(at('address.city', increment(1)))
// @ts-expect-error a required member
user(at('address.city', remove()))
// @ts-expect-error wrong value beside a spread
user({ name: 1, ...at('address.city', 'Oslo') })
// @ts-expect-error items of two types
user(diff(ada, order))
// @ts-expect-error items of another type
user(diff(order, order))

// Items that are unions
payment({ kind: 'bank', fee: increment(1), detail: map({ bic: 'x' }) })
payment([{ last4: '1234' }, at('detail.brand', 'x'), { iban: path('pk') }])
// @ts-expect-error in no member of the union
payment({ cvc: '1' })
// @ts-expect-error wrong value
payment({ fee: 'x' })
payment({ fee: plus(path('fee'), 1), last4: ifNotExists(path('iban'), 'x'), pk: set(path('detail.bic')) })
