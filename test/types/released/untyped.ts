// Where no item type is given, typed and untyped parts mix freely.
import { marshall, unmarshall } from 'dynaloom/client'
import { spyOn } from 'dynaloom/client/testing'
import * as X from 'dynaloom/expressions'
import { Condition, Update } from 'dynaloom/expressions'
import * as P from 'dynaloom/patterns'
import { z } from 'zod'

interface User {
  pk: string
  age: number
  tags: Set<string>
  home?: { city: string }
}
const TableName = 'app'
const Key = { pk: 'a' }
const adult: Condition<User> = Condition.ge('age', 18)
const older: Update<User> = { age: Update.increment() }
const moved: X.PathUpdate<User> = Update.at<User>('age', 1)
const paths: X.Path<User>[] = ['age', 'home.city']
const keys: X.KeyConditions<User> = Key

let growing = Condition.exists('pk')
growing = Condition.and(growing, adult)
growing = adult
export const conditions = [Condition.eq('a', 1)]
conditions.push(adult, growing)

X.getParams({ TableName, Key, projection: paths })
X.putParams({ TableName, Item: Key, condition: adult })
X.updateParams({ TableName, Key, update: [older, moved].flat(), condition: Condition.or(adult, Condition.lt('b', 1)) })
X.updateParams({ TableName, Key, update: older, condition: Condition.not(adult) })
X.updateParams({ TableName, Key, update: moved, condition: (exp) => `${exp.path('a')} > ${exp.value(1)}` })
X.deleteParams({ TableName, Key, condition: Condition.gt(Condition.size('a'), Condition.path('b')) })
X.deleteParams({ TableName, Key, condition: Condition.match({ anything: 1 }) })
X.conditionCheckParams({ TableName, Key, condition: adult })
X.queryParams({ TableName, keyCondition: keys, filter: adult })
X.scanParams({ TableName, filter: adult })
X.batchGetParams({ RequestItems: { app: { Keys: [Key], projection: paths } } })
X.transactGetParams({ TransactItems: [{ Get: { TableName, Key, projection: paths } }] })
X.transactWriteParams({ TransactItems: [{ Update: { TableName, Key, update: older, condition: adult } }] })
X.addParams<User>({ TableName, Key }, { condition: adult }).TableName.length

// Types named with no argument, in both directions
declare const typedParts: X.Parts<User>
export const parts: X.Parts = typedParts
export const partsAgain: X.Parts<User> = parts
export const condition: Condition<User> | false | null | undefined = parts.condition
export const update: Update = older
export const updateAgain: Update<User> = update
export const pathUpdate: X.PathUpdate = moved
export const pathUpdateAgain: X.PathUpdate<User> = pathUpdate
export const path: X.Path = 'any.thing[0]'
export const keyConditions: X.KeyConditions = keys

// Changes made apart from any item
const step = Update.increment(2)
const sum = Update.plus(Update.path('age'), 1)
const at = Update.at('home.city', 'Oslo')
const diff = Update.diff({ age: 1 }, { age: 2 })
X.updateParams<User>({ TableName, Key, update: [{ age: step }, { age: sum }, at, diff] })
X.updateParams<User>({ TableName, Key, update: { ...at, tags: Update.addToSet(['a']) } })
X.updateParams({ TableName, Key, update: { ...at, ...diff, n: Update.increment(Update.path('m')) } })
declare const [before, after]: [User, User]
export const ofUsers = [Update.diff(before, after), moved]
ofUsers.push(at)
declare const typedStep: X.Change<User, number>
export const steps = [step]
steps.push(typedStep, Update.increment(typedStep))

// Generic functions
export const guarded = <T>(Item: T & object, condition: Condition<T>, update: Update<T>) => [
  X.deleteParams<T>({ TableName, Key, condition }),
  X.deleteParams<T>({ TableName, Key, condition: Condition.and(condition, Condition.not(condition)) }),
  X.putParams({ TableName, Item, condition }),
  X.updateParams<T>({ TableName, Key, update, condition }),
]
export const fromParts = <T>({ condition, filter }: X.Parts<T>): Condition<T> => Condition.and<T>(condition, filter)

const table = P.defineTable({ name: 'app', partitionKey: 'pk' })
await table.put(Key, { condition: adult })
await table.delete(Key, { condition: adult })
export const age: number = (await table.update(Key, older, { condition: adult })).age
table.plan.update(Key, moved, { condition: Condition.exists('whatever') })
table.query(Key, { filter: adult, projection: paths })
table.scan({ filter: Condition.and(adult, Condition.eq('b', 1)) })
spyOn(table).scan.mock(async () => [Key])
export const filter: Condition<User> | false | null | undefined = spyOn(table).scan.calls[0]?.[0]?.filter
await P.migrate(table, (item) => item, { name: 'a' })
export const text: string = unmarshall(marshall(Key)).pk + marshall(Key).pk.S

// On `Entity<any>` the verbs take and give anything.
const Users = P.defineEntity(table, { name: 'User', attributes: { pk: z.string(), age: z.number() } })
const get = <E extends P.Entity<any>>(entity: E, pk: string) => entity.get({ pk })
export const read: number = (await get(Users, 'a')).age
await Users.update(Key, [{ age: step }, diff])

// One argument that is a value or an operand
declare const limit: number | undefined
export const below: Condition<User> = Condition.lt('age', limit ?? Condition.path('age'))
Condition.gt('a', limit ? 1 : Condition.path('b'))
export const named = (pk: string | X.Slot<string>): Condition<User> => Condition.eq('pk', pk)
export const generic = <S extends string, N extends number>(text: S, n: N): [Condition<User>, Update<User>] => [
  Condition.and(Condition.eq('pk', text), Condition.beginsWith('pk', text), Condition.between('age', n, limit ?? n)),
  [Update.at('pk', text), Update.at('age', limit), Update.at('age', limit ?? Update.increment())],
]
export const any = <V>(value: V) => [Condition.eq('a', value), Condition.contains('a', value), Update.at('a', value)]

// What an entity's update takes is an `Update`.
export const changesOf = (given: Parameters<typeof Users.update>[1]): Update<P.EntityValues<typeof Users>> => given
const Sized = P.defineEntity(table, {
  name: 'Sized',
  attributes: { pk: z.string(), length: z.number(), n: z.number() },
})
await Sized.update(Key, [{ length: 1 }, Update.at('n', 1)])
