// Seeded random items, conditions and updates. A condition or an update is first a tree of plain data, which model.js
// interprets, and is then turned into calls of the library.
//
//   operand    { value } | { path } | { size } | { path, fallback }
//   condition  { op, operands } | { op, members }
//   action     { verb, path, operands }
import { Condition, Update } from '@dynaloom/expressions'
import { order, typeOf, valueAt } from './model.js'

export const AWKWARD_NAMES = [
  ...['dark-mode', 'font size', '@kind', 'größe', 'name', 'constructor', '__proto__', 'toString', 'length'],
  ...['a.b', 'x[0]', '#n0', ':v0', '0', 'AND', 'size', '😀', '(', 'wrapperName'],
]
const STRINGS = ['', 'a', 'ab', 'abc', 'b', 'B', '1', '44-7-002', ':v0', 'é', '日本', 'a) OR (b']
// Sums of these are exact in a double.
const NUMBERS = [0, 1, 2, 3, -1, 9, 10, 0.5, -2.25, 1e9]
const BYTES = [[], [0], [1], [1, 2], [1, 2, 3], [127], [128], [255, 0]]
const SCALARS = ['S', 'N', 'B']
const FLAT = [...SCALARS, 'S', 'N', 'BOOL', 'NULL', 'SS', 'NS', 'BS']
const TYPES = [...FLAT, 'L', 'L', 'L', 'M', 'M', 'M']

/** A source of random choices (mulberry32). */
export function createRandom(seed) {
  let state = seed
  const next = () => {
    state = (state + 0x6d2b79f5) | 0
    let t = Math.imul(state ^ (state >>> 15), state | 1)
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61)
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32
  }
  const int = (min, max) => min + Math.floor(next() * (max - min + 1))
  return {
    int,
    chance: (probability) => next() < probability,
    pick: (list) => list[int(0, list.length - 1)],
    list: (min, max, make) => Array.from({ length: int(min, max) }, make),
  }
}

export function randomValue(random, type = random.pick(TYPES), depth = 2) {
  const member = () => randomValue(random, random.pick(depth > 0 ? TYPES : FLAT), depth - 1)
  if (type === 'S') return random.pick(STRINGS)
  if (type === 'N') return random.pick(NUMBERS)
  if (type === 'B') return Uint8Array.from(random.pick(BYTES))
  if (type === 'BOOL') return random.chance(0.5)
  if (type === 'NULL') return null
  if (type === 'L') return random.list(0, 4, member)
  if (type === 'M') return Object.fromEntries(random.list(0, 3, () => [random.pick(AWKWARD_NAMES), member()]))
  const members = random.list(1, 3, () => randomValue(random, type[0]))
  return new Set(new Map(members.map((value) => [String(value), value])).values())
}

/** An item with the attributes of `key`, and several random ones. */
export const randomItem = (random, key) => ({
  ...Object.fromEntries(random.list(6, 12, () => [random.pick(AWKWARD_NAMES), randomValue(random)])),
  ...key,
})

/** An item that differs from `value` here and there, at any depth. Attributes without an awkward name stay. */
export function randomEdit(random, value, top = true) {
  if (!top && random.chance(0.15)) return randomValue(random)
  const some = (list) => list.filter(() => random.chance(0.85))
  const extra = (type) => (random.chance(0.3) ? randomValue(random, type) : [])
  if (Array.isArray(value)) return [...some(value).map((member) => randomEdit(random, member, false)), ...extra('L')]
  if (value instanceof Set) {
    const members = new Map([...some([...value]), ...extra(typeOf(value))].map((member) => [String(member), member]))
    return members.size > 0 ? new Set(members.values()) : value
  }
  if (typeOf(value) !== 'M') return value
  const entries = Object.entries(value)
  const edited = some(entries.filter(([name]) => AWKWARD_NAMES.includes(name)))
  return Object.fromEntries([
    ...entries.filter(([name]) => !AWKWARD_NAMES.includes(name)),
    ...edited.map(([name, member]) => [name, randomEdit(random, member, false)]),
    ...Object.entries(extra('M')),
  ])
}

function pathsIn(value, base = []) {
  const names = typeOf(value) === 'M' ? Object.keys(value).filter((name) => AWKWARD_NAMES.includes(name)) : []
  return (Array.isArray(value) ? [...value.keys()] : names).flatMap((segment) => [
    [...base, segment],
    ...pathsIn(value[segment], [...base, segment]),
  ])
}

/** Mostly a path that the item has, and of one of `types`. Otherwise one that may be missing, or lack a parent. */
function randomPath(random, item, types) {
  const all = pathsIn(item)
  const fitting = all.filter((path) => !types || types.includes(typeOf(valueAt(item, path))))
  if (fitting.length > 0 && random.chance(0.8)) return random.pick(fitting)
  if (random.chance(0.5)) return [random.pick(AWKWARD_NAMES)]
  const parents = all.filter((path) => ['L', 'M'].includes(typeOf(valueAt(item, path))))
  const parent = random.pick(parents.length > 0 && random.chance(0.8) ? parents : all)
  const list = random.chance(0.9) === Array.isArray(valueAt(item, parent))
  return [...parent, list ? random.int(0, 6) : random.pick(AWKWARD_NAMES)]
}

const samePath = (a, b) => JSON.stringify(a) === JSON.stringify(b)

function randomTest(random, item) {
  const op = random.pick([
    ...['eq', 'eq', 'ne', 'lt', 'le', 'gt', 'ge', 'between', 'in', 'notIn', 'beginsWith', 'contains', 'contains'],
    ...['containsAny', 'containsAll', 'type', 'exists', 'notExists', 'isNull'],
  ])
  const ordered = ['lt', 'le', 'gt', 'ge', 'between'].includes(op)
  const searched = op.startsWith('contains')
  const types = ordered ? SCALARS : op === 'beginsWith' ? ['S', 'B'] : undefined
  const path = randomPath(random, item, searched ? ['S', 'B', 'L', 'SS', 'NS', 'BS'] : types)
  const sized = (ordered || ['eq', 'ne', 'in', 'notIn'].includes(op)) && random.chance(0.15)
  const actual = sized ? random.int(0, 3) : valueAt(item, path)

  const value = () => {
    const near = searched && (actual instanceof Set || Array.isArray(actual)) ? random.pick([...actual]) : actual
    if (near === undefined || (types && !types.includes(typeOf(near))) || random.chance(0.15)) {
      return { value: randomValue(random, random.pick(types ?? TYPES)) }
    }
    return { value: random.chance(0.5) ? near : randomValue(random, typeOf(near)) }
  }
  const operand = () => {
    const other = randomPath(random, item, [typeOf(actual)])
    if (samePath(other, path) || random.chance(0.8)) return value()
    return typeOf(actual) === 'N' && random.chance(0.4) && op !== 'beginsWith' ? { size: other } : { path: other }
  }
  const test = (...rest) => ({ op, operands: [sized ? { size: path } : { path }, ...rest] })

  if (['exists', 'notExists', 'isNull'].includes(op)) return test()
  if (op === 'type') return test({ value: (random.chance(0.5) && typeOf(actual)) || random.pick(TYPES) })
  if (op === 'in' || op === 'notIn') return test(...random.list(0, 4, operand))
  if (op === 'containsAny' || op === 'containsAll') return test(...random.list(0, 3, value))
  if (op !== 'between') return test(operand())
  const bounds = [operand(), operand()]
  if (!bounds.every((bound) => 'value' in bound)) return test(...bounds)
  bounds[1] = { value: randomValue(random, typeOf(bounds[0].value)) }
  return test(...bounds.sort((a, b) => order(a.value, b.value)))
}

// `ownOr` is a user's resolver, which joins its members by OR and adds no parentheses.
function randomTree(random, item, depth) {
  if (depth === 0 || random.chance(0.35)) return randomTest(random, item)
  const op = random.pick(['and', 'and', 'or', 'not', 'ownOr'])
  const member = () => randomTree(random, item, depth - 1)
  if (op === 'not') return { op, members: [member()] }
  if (op === 'ownOr') return { op, members: random.list(1, 2, member) }
  return {
    op,
    members: random.list(0, 3, () => (random.chance(0.1) ? random.pick([undefined, null, false]) : member())),
  }
}

/** A path in either of its forms: as text when that is unambiguous, for about half of such paths. */
function written(path) {
  if (path.some((segment) => /[.[\]]/.test(segment)) || path.join('').length % 2) return path
  return path.map((segment, i) => (typeof segment === 'number' ? `[${segment}]` : (i ? '.' : '') + segment)).join('')
}

function toOperand(node) {
  if (node.fallback) return Update.ifNotExists(Update.path(written(node.path)), toOperand(node.fallback))
  if (node.path) return Condition.path(written(node.path))
  return node.size ? Condition.size(written(node.size)) : node.value
}

export function toCondition({ op, members, operands }) {
  if (members) {
    const parts = members.map((member) => member && toCondition(member))
    return op === 'ownOr' ? (exp) => parts.map((part) => part(exp)).join(' OR ') : Condition[op](...parts)
  }
  const [subject, ...rest] = operands
  const left = subject.path ? written(subject.path) : toOperand(subject)
  const right = rest.map(toOperand)
  return /^(in|notIn|containsA..)$/.test(op) ? Condition[op](left, right) : Condition[op](left, ...right)
}

const UNSTORABLE = [undefined, Number.NaN, 1e200, new Date(0), new Set(), new Set([1, 'a']), [undefined]]
const FAULT_RATE = 0.05

function faultyTest(random, path) {
  const test = (op, ...rest) => ({ op, operands: [{ path }, ...rest] })
  return random.pick([
    ['INVALID_VALUE', test('eq', { value: random.pick(UNSTORABLE) })],
    ['INVALID_VALUE', test('lt', { value: randomValue(random, random.pick(['BOOL', 'NULL', 'L', 'M', 'SS'])) })],
    ['INVALID_VALUE', test('between', { value: 10 }, { value: random.pick([9, 'a']) })],
    ['INVALID_VALUE', test('beginsWith', { value: 1 })],
    ['INVALID_CONDITION', test(random.pick(['eq', 'ge', 'in', 'contains']), { path })],
    ['INVALID_PATH', { op: 'exists', operands: [{ path: [...path, random.pick(['', -1])] }] }],
    ['LIMIT_EXCEEDED', test('in', ...random.list(900, 1000, () => ({ value: 1 })))],
  ])
}

/** `{ tree, condition, refusal }`. `refusal` is the code that building params must throw, for one case in twenty. */
export function randomCondition(random, item) {
  let tree = randomTree(random, item, 3)
  let refusal
  if (random.chance(FAULT_RATE)) {
    const [code, fault] = faultyTest(random, randomPath(random, item))
    refusal = code
    tree = { op: random.pick(['and', 'or']), members: [tree, fault] }
  }
  return { tree, condition: toCondition(tree), refusal }
}

function randomAction(random, item) {
  const verb = random.pick([
    ...['set', 'set', 'set', 'remove', 'remove', 'ifNotExists', 'increment', 'decrement', 'plus', 'minus'],
    ...['append', 'prepend', 'addToSet', 'removeFromSet'],
  ])
  const type = /crement|plus|minus/.test(verb) ? 'N' : /pend/.test(verb) ? 'L' : undefined
  const path = randomPath(random, item, verb.endsWith('Set') ? ['SS', 'NS', 'BS'] : type && [type])
  const term = (unlike) => {
    const source = randomPath(random, item, type && [type])
    if (samePath(source, unlike) || random.chance(0.7)) return { value: randomValue(random, type) }
    return random.chance(0.5) ? { path: source } : { path: source, fallback: term(source) }
  }
  const action = (...operands) => ({ verb, path, operands })

  if (verb === 'remove') return action()
  if (verb === 'plus' || verb === 'minus') return action(term(), term())
  if (!verb.endsWith('Set')) return action(term(verb === 'ifNotExists' ? path : undefined))
  const old = valueAt(item, path)
  const held = old instanceof Set && random.chance(0.9) ? [...old] : [randomValue(random, random.pick(SCALARS))]
  return action({
    value: random.list(0, 3, () => (random.chance(0.5) ? random.pick(held) : randomValue(random, typeOf(held[0])))),
  })
}

function clash(a, b) {
  const fork = a.findIndex((segment, i) => segment !== b[i])
  return fork < 0 || typeof a[fork] !== typeof b[fork]
}

function toChange(random, { verb, path, operands }) {
  const given = operands.map(toOperand)
  const change = verb === 'set' && given[0] !== undefined && random.chance(0.7) ? given[0] : Update[verb](...given)
  if (path.some((segment) => typeof segment === 'number') || random.chance(0.4)) return Update.at(written(path), change)
  return path.slice(0, -1).reduceRight((members, name) => ({ [name]: Update.map(members) }), { [path.at(-1)]: change })
}

/** `{ actions, update, refusal }`, for an item whose partition key is `pk`. `refusal` is as for a condition. */
export function randomUpdate(random, item) {
  const actions = []
  for (const action of random.list(1, 4, () => randomAction(random, item))) {
    if (!actions.some(({ path }) => clash(path, action.path))) actions.push(action)
  }
  let refusal
  if (random.chance(FAULT_RATE)) {
    const action = (verb, path, ...values) => ({ verb, path, operands: values.map((value) => ({ value })) })
    const [code, ...faults] = random.pick([
      ['INVALID_VALUE', action('set', ['bad'], random.pick(UNSTORABLE))],
      ['INVALID_VALUE', action(random.pick(['increment', 'append', 'addToSet']), ['bad'], 'text')],
      ['INVALID_UPDATE', { verb: 'set', path: ['bad'], operands: [{ size: ['name'] }] }],
      ['KEY_UPDATE', action('set', ['pk'], 'other')],
      ['OVERLAPPING_PATHS', action('remove', ['bad', 'x']), action('set', random.pick([['bad'], ['bad', 0]]), 1)],
    ])
    refusal = code
    actions.push(...faults)
  }
  const parts = actions.map((action) => toChange(random, action))
  const names = parts.flatMap(Object.keys)
  const merged = new Set(names).size === names.length && random.chance(0.5)
  return { actions, update: merged ? Object.fromEntries(parts.flatMap(Object.entries)) : parts, refusal }
}
