import { fail } from '../error.js'
import type { Expression } from '../expression.js'
import { MAX_IN_OPERANDS } from '../limits.js'
import type { AnyPath } from '../paths/types.js'
import { kindOf, membersOf } from '../values/kind.js'
import type { Item } from '../values/types.js'
import { all, any, not } from './logic.js'
import { labelOf, leftText, pathOperand, rightText, type Subject, sizeOperand } from './operand.js'
import { resolving } from './resolve.js'
import type { ConditionOperators, Resolver } from './types.js'

// `spaced` saves two of the four joins that the text would take.
function compare(left: Subject, operator: string, spaced: string, right: unknown): Resolver {
  const self: Resolver = (exp) => {
    const subject = leftText(exp, left)
    const text = subject + spaced + rightText(exp, right, left, subject, operator)
    resolving.last = self
    return text
  }
  return self
}

function call(name: string, path: AnyPath, operands: unknown[]): Resolver {
  const self: Resolver = (exp) => {
    const subject = exp.path(path)
    const rest = operands.length > 0 ? `, ${rightText(exp, operands[0], path, subject, name)}` : ''
    resolving.last = self
    return `${name}(${subject}${rest})`
  }
  return self
}

function between(left: Subject, from: unknown, to: unknown): Resolver {
  const self: Resolver = (exp) => {
    const subject = leftText(exp, left)
    const lower = rightText(exp, from, left, subject, 'BETWEEN')
    const upper = rightText(exp, to, left, subject, typeof from === 'function' ? 'BETWEEN' : 'AND')
    resolving.last = self
    return `${subject} BETWEEN ${lower} AND ${upper}`
  }
  return self
}

function listOf(values: unknown, left: Subject): unknown[] {
  const kind = kindOf(values)
  if (kind !== 'L' && kind !== 'SET') fail('INVALID_VALUE', 'needs an array or a set of values.', labelOf(left))
  return kind === 'L' ? (values as unknown[]).slice() : membersOf(values)
}

function oneOf(left: Subject, values: unknown): Resolver {
  const members = listOf(values, left)
  const lists: Resolver[] = []
  for (let start = 0; start < members.length; start += MAX_IN_OPERANDS) {
    const self: Resolver = (exp) => {
      const subject = leftText(exp, left)
      let list = ''
      for (let i = start; i < members.length && i < start + MAX_IN_OPERANDS; i++) {
        const member = rightText(exp, members[i], left, subject, 'IN')
        list = list ? `${list}, ${member}` : member
      }
      resolving.last = self
      return `${subject} IN (${list})`
    }
    if (members.length <= MAX_IN_OPERANDS) return self
    lists.push(self)
  }
  return any(lists)
}

const eachContained = (path: AnyPath, values: unknown): Resolver[] =>
  listOf(values, path).map((value) => call('contains', path, [value]))

function match(attributes: Item): Resolver {
  if (attributes?.constructor === Map || kindOf(attributes) !== 'M') {
    fail('INVALID_CONDITION', 'match() needs an object of attributes.')
  }
  return all(Object.keys(attributes).map((name) => compare([name], '=', ' = ', attributes[name])))
}

/** A condition or a filter on items of type `T`: a function that asks `exp` for placeholders and returns the text. */
export interface Condition<T = any> {
  (exp: Expression): string
  /** For the compiler only. */
  readonly '~condition'?: (item: T) => void
  /** For the compiler only. */
  readonly '~value'?: undefined
}

/** The operators from which conditions and filters are composed. */
export const Condition = {
  eq: (left: Subject, right: unknown) => compare(left, '=', ' = ', right),
  ne: (left: Subject, right: unknown) => compare(left, '<>', ' <> ', right),
  lt: (left: Subject, right: unknown) => compare(left, '<', ' < ', right),
  le: (left: Subject, right: unknown) => compare(left, '<=', ' <= ', right),
  gt: (left: Subject, right: unknown) => compare(left, '>', ' > ', right),
  ge: (left: Subject, right: unknown) => compare(left, '>=', ' >= ', right),
  between,
  in: oneOf,
  notIn: (left: Subject, values: unknown) => not(oneOf(left, values)),
  beginsWith: (path: AnyPath, prefix: unknown) => call('begins_with', path, [prefix]),
  contains: (path: AnyPath, value: unknown) => call('contains', path, [value]),
  containsAny: (path: AnyPath, values: unknown) => any(eachContained(path, values)),
  containsAll: (path: AnyPath, values: unknown) => all(eachContained(path, values)),
  type: (path: AnyPath, type: unknown) => call('attribute_type', path, [type]),
  exists: (path: AnyPath) => call('attribute_exists', path, []),
  notExists: (path: AnyPath) => call('attribute_not_exists', path, []),
  isNull: (path: AnyPath) => call('attribute_type', path, ['NULL']),
  match,
  and: (...conditions: Resolver[]) => all(conditions),
  or: (...conditions: Resolver[]) => any(conditions),
  not,
  path: pathOperand,
  size: sizeOperand,
} as ConditionOperators
