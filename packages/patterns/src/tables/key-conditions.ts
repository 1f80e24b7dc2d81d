import { fail } from '@dynaloom/expressions/internal/errors'
import { type KeyTest, keyTestOf } from '@dynaloom/expressions/internal/resolvers'
import { assign, equalValues, type Item, isBinary, kindOf, own } from '@dynaloom/expressions/internal/values'
import { packTuple } from '../keys/pack.js'
import type { KeyRange, RangedCondition } from '../keys/range.js'
import type { KeyTuple } from '../keys/tuples.js'
import { checkKeySizes, keyValue, spread } from './key-values.js'
import type { IndexLayout, Layout } from './layout.js'

type Tests = [name: string, test: KeyTest][]

const refuse = (name: string, problem: string): never => fail('INVALID_KEY_CONDITION', problem, [name])

/** A test on tuples, as tests on the attributes of a multi-attribute key. */
export function spreadTest(names: readonly string[], [operator, first, second]: KeyTest): Tests {
  const from = spread(names, first as KeyTuple)
  const tests = from.map(([name, value]): Tests[number] => [name, ['=', value]])
  if (operator === '=' || operator === 'begins_with') return tests
  const [name, value] = from[from.length - 1]
  const to = operator === 'BETWEEN' && Array.isArray(second) ? spread(names, second) : []
  const together = to.length === from.length && from.slice(0, -1).every(([, part], i) => equalValues(part, to[i][1]))
  if (operator === 'BETWEEN' ? !together : from.length > 1) {
    refuse(name, 'is the only attribute that can have a range. Give equal values for those before it, by name.')
  }
  return [...tests.slice(0, -1), [name, [operator, value, to.at(-1)?.[1]]]]
}

// A bound stands for every tuple that starts with it, as on a multi-attribute key: le([2]) includes [2, 1].
// A packed member starts with a letter, so '~' is above them all.
function packedTest(name: string, [operator, first, second]: KeyTest): KeyTest {
  const pack = (bound: unknown, beyond: boolean): unknown =>
    Array.isArray(bound) ? packTuple(bound, name) + (beyond ? '~' : '') : bound
  return [operator, pack(first, operator === '<=' || operator === '>'), pack(second, true)]
}

function testsOf(layout: Layout, index: IndexLayout, name: string, test: KeyTest): Tests {
  const key = index.partition.includes(name) ? index.partition : index.sort
  const names = key.slice(key.indexOf(name))
  if (names.length > 1) return Array.isArray(test[1]) ? spreadTest(names, test) : [[name, test]]
  return [[name, layout.keyAttributes.get(name)?.type === 'S' ? packedTest(name, test) : test]]
}

/** A key condition that the index allows, and the range of any template in it. */
export function keyConditionFor(layout: Layout, index: IndexLayout, given: Item): [Item, Map<string, KeyRange>] {
  const where = index.name ? `the index "${index.name}"` : 'the table'
  if (kindOf(given) !== 'M')
    fail('INVALID_KEY_CONDITION', `A query needs an object with ${index.partition.join(', ')}.`)
  const tests = new Map<string, KeyTest>()
  const ranges = new Map<string, KeyRange>()
  for (const name of Object.keys(given)) {
    // An undefined sort key would widen the query to the whole partition.
    if (given[name] === undefined) refuse(name, 'is undefined. Give it a value, or leave it out.')
    if (!index.keys.includes(name)) refuse(name, `is not a key of ${where}. Move it to filter, or name its index.`)
    const range = typeof given[name] === 'function' ? (given[name] as RangedCondition)['~range'] : undefined
    if (range) ranges.set(name, range)
    for (const [attribute, test] of testsOf(layout, index, name, range?.test ?? keyTestOf(given[name], name))) {
      if (tests.has(attribute)) refuse(attribute, 'is given twice: by itself, and in a tuple. Keep one.')
      tests.set(attribute, test)
    }
  }

  const condition = {}
  const equal = {}
  let open: string | undefined
  for (const name of index.keys) {
    const test = tests.get(name)
    if (test?.[0] !== '=' && index.partition.includes(name)) {
      refuse(name, `is in the partition key of ${where}, so it needs one value.`)
    }
    if (test && open) refuse(name, `needs one value for "${open}", which is before it in the key of ${where}.`)
    if (test?.[0] !== '=') open ??= name
    if (!test) continue
    const [operator, first, second] = test
    const everything = operator === 'begins_with' && (first === '' || (isBinary(first) && first.byteLength === 0))
    const value = everything ? first : keyValue(layout, name, first)
    const checked: KeyTest = [operator, value, operator === 'BETWEEN' ? keyValue(layout, name, second) : undefined]
    assign(condition, name, () => checked)
    assign(equal, name, value)
  }
  checkKeySizes([index], equal)
  return [condition, ranges]
}

/** True when the item's keys are in all the ranges. */
export const inRanges = (ranges: Map<string, KeyRange>, item: Item): boolean =>
  [...ranges].every(([name, range]) => range.matches(own(item, name)))
