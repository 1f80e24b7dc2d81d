import { join } from '../join.js'
import type { Skipped } from '../values/types.js'
import { checkRunaway, resolve, resolving } from './resolve.js'
import type { Resolver } from './types.js'

export const isSkipped = (member: unknown): member is Skipped => member == null || member === false

// DynamoDB has no literal for true or false, so they are tests on any one attribute that is unlikely to be a key.
function constant(exp: Parameters<Resolver>[0], operator: string): string {
  const name = exp.path(ANY_ATTRIBUTE)
  return `(attribute_exists(${name}) ${operator} attribute_not_exists(${name}))`
}

export const ANY_ATTRIBUTE = 'dynaloom:any'
export const ALWAYS: Resolver = (exp) => constant(exp, 'OR')
const NEVER: Resolver = (exp) => constant(exp, 'AND')

/** It keeps `conditions`, so that must be an array which nothing else changes. */
function group(conditions: readonly (Resolver | Skipped)[], joiner: string, neutral: Resolver): Resolver {
  const counts = (member: unknown): boolean => !isSkipped(member) && member !== neutral
  const members = (conditions.every(counts) ? conditions : conditions.filter(counts)) as Resolver[]
  if (members.length < 2) return members[0] ?? neutral
  const self: Resolver = (exp) => {
    let text = resolve(members[0], exp)
    for (let i = 1; i < members.length; i++) text = checkRunaway(join(text, joiner, resolve(members[i], exp)))
    resolving.last = self
    return join('(', text, ')')
  }
  return self
}

export const all = (conditions: readonly (Resolver | Skipped)[]): Resolver => group(conditions, ' AND ', ALWAYS)
export const any = (conditions: readonly (Resolver | Skipped)[]): Resolver => group(conditions, ' OR ', NEVER)

export function not(condition: Resolver): Resolver {
  if (condition === NEVER) return ALWAYS
  const self: Resolver = (exp) => {
    const text = join('(NOT ', resolve(condition, exp), ')')
    resolving.last = self
    return text
  }
  return self
}
