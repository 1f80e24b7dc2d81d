// What DynamoDB does with the trees of generators.js. It shares no code with the library, and never sees its text.

export function typeOf(value) {
  if (value === undefined) return undefined
  if (value === null) return 'NULL'
  if (value instanceof Uint8Array) return 'B'
  if (value instanceof Set) return `${typeOf([...value][0])}S`
  if (Array.isArray(value)) return 'L'
  return { string: 'S', number: 'N', boolean: 'BOOL', object: 'M' }[typeof value]
}

/** JSON-safe data that two values share exactly when DynamoDB finds them equal. */
export function canonical(value) {
  const type = typeOf(value)
  if (type === 'M')
    return {
      M: Object.keys(value)
        .sort()
        .map((name) => [name, canonical(value[name])]),
    }
  if (type === 'L') return { L: value.map(canonical) }
  if (value instanceof Set) return { [type]: [...value].map(identity).sort() }
  return `${type} ${type === 'B' ? [...value] : value}`
}

const identity = (value) => JSON.stringify(canonical(value))
const equal = (a, b) => a !== undefined && identity(a) === identity(b)
const isText = (value) => typeOf(value) === 'S' || typeOf(value) === 'B'
const holds = (container, segment) => typeOf(container) === (typeof segment === 'number' ? 'L' : 'M')

/** Negative when `a` sorts first. NaN, which fails every comparison, when the two have no order. */
export function order(a, b) {
  if (typeOf(a) !== typeOf(b)) return Number.NaN
  if (typeOf(a) === 'N') return a - b
  return isText(a) ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : Number.NaN
}

export const valueAt = (item, path) =>
  path.reduce(
    (value, segment) => (holds(value, segment) && Object.hasOwn(value, segment) ? value[segment] : undefined),
    item,
  )

function sizeOf(value) {
  if (typeOf(value) === 'M') return Object.keys(value).length
  return value instanceof Set ? value.size : value?.length
}

function operand(item, node) {
  if (node.path) return valueAt(item, node.path)
  return node.size ? sizeOf(valueAt(item, node.size)) : node.value
}

const position = (whole, part) =>
  isText(whole) && typeOf(whole) === typeOf(part) ? Buffer.from(whole).indexOf(Buffer.from(part)) : -1

const contains = (whole, part) =>
  whole instanceof Set || Array.isArray(whole)
    ? [...whole].some((member) => equal(member, part))
    : position(whole, part) >= 0

const TESTS = {
  eq: equal,
  ne: (a, b) => !equal(a, b),
  lt: (a, b) => order(a, b) < 0,
  le: (a, b) => order(a, b) <= 0,
  gt: (a, b) => order(a, b) > 0,
  ge: (a, b) => order(a, b) >= 0,
  between: (a, from, to) => order(a, from) >= 0 && order(a, to) <= 0,
  in: (a, ...list) => list.some((b) => equal(a, b)),
  notIn: (a, ...list) => !list.some((b) => equal(a, b)),
  beginsWith: (a, prefix) => position(a, prefix) === 0,
  contains,
  containsAny: (a, ...list) => list.some((b) => contains(a, b)),
  containsAll: (a, ...list) => list.every((b) => contains(a, b)),
  type: (a, type) => typeOf(a) === type,
  exists: (a) => a !== undefined,
  notExists: (a) => a === undefined,
  isNull: (a) => a === null,
}

/** Whether the condition holds for the item. */
export function evaluate(item, { op, members, operands }) {
  if (!members) return TESTS[op](...operands.map((node) => operand(item, node)))
  const results = members.filter(Boolean).map((member) => evaluate(item, member))
  if (op === 'not') return !results[0]
  return op === 'and' ? results.every(Boolean) : results.some(Boolean)
}

class Rejected extends Error {}

function need(value, type = typeOf(value)) {
  if (value === undefined || typeOf(value) !== type) throw new Rejected()
  return value
}

const either = (value, fallback) => (value === undefined ? fallback : value)

// A fallback is read even when it is not used, so one that is missing fails the update.
const term = (item, node) =>
  node.fallback ? either(valueAt(item, node.path), need(term(item, node.fallback))) : operand(item, node)

function changedSet(old, members, add) {
  const kept = old === undefined ? [] : [...need(old, `${typeOf(members[0])}S`)]
  const result = kept.filter((member) => !contains(members, member))
  if (add) result.push(...new Map(members.map((member) => [identity(member), member])).values())
  return result.length > 0 ? new Set(result) : undefined
}

/** The new value of each verb's target, or undefined to remove it. */
const VERBS = {
  set: (_, a) => need(a),
  remove: () => undefined,
  ifNotExists: (old, a) => either(old, need(a)),
  increment: (old, a) => need(either(old, 0), 'N') + need(a, 'N'),
  decrement: (old, a) => need(either(old, 0), 'N') - need(a, 'N'),
  plus: (_, a, b) => need(a, 'N') + need(b, 'N'),
  minus: (_, a, b) => need(a, 'N') - need(b, 'N'),
  append: (old, a) => [...need(either(old, []), 'L'), ...need(a, 'L')],
  prepend: (old, a) => [...need(a, 'L'), ...need(either(old, []), 'L')],
  addToSet: (old, members) => changedSet(old, members, true),
  removeFromSet: (old, members) => changedSet(old, members, false),
}

// Every write names a position in the old value, so the new one is built beside it.
function rewrite(old, writes) {
  if (writes[0].path.length === 0) return writes[0].value
  if (!writes.every(({ path }) => holds(old, path[0]))) throw new Rejected()
  const entries = new Map(Array.isArray(old) ? old.entries() : Object.entries(old))
  for (const segment of new Set(writes.map(({ path }) => path[0]))) {
    const below = writes
      .filter(({ path }) => path[0] === segment)
      .map(({ path, value }) => ({ path: path.slice(1), value }))
    entries.set(segment, rewrite(entries.get(segment), below))
  }
  const kept = [...entries].filter(([, value]) => value !== undefined)
  return Array.isArray(old) ? kept.sort(([a], [b]) => a - b).map(([, value]) => value) : Object.fromEntries(kept)
}

/** The item after the actions, or undefined when DynamoDB must reject them for what the item holds. */
export function applyUpdate(item, actions) {
  try {
    const writes = actions
      .filter(({ verb, operands }) => !verb.endsWith('Set') || operands[0].value.length > 0)
      .map(({ verb, path, operands }) => ({
        path,
        value: VERBS[verb](valueAt(item, path), ...operands.map((node) => term(item, node))),
      }))
    return writes.length > 0 ? rewrite(item, writes) : item
  } catch (error) {
    if (!(error instanceof Rejected)) throw error
  }
}
