import { checkRunaway, joined, resolving } from '../conditions/resolve.js'
import { fail } from '../error.js'
import { type Placeholders, pathText, valueText } from '../expression.js'
import { distinctPaths } from '../paths/overlap.js'
import { checkDepth, parsePath } from '../paths/parse.js'
import type { Segment } from '../paths/types.js'
import { preparing } from '../prepared/deferral.js'
import { kindOf, membersOf } from '../values/kind.js'
import type { Item } from '../values/types.js'
import { type Action, actionOf, eachAction } from './actions.js'

type Segments = readonly Segment[]
type Clauses = Record<'SET' | 'REMOVE' | 'ADD' | 'DELETE', string>

const refuse = (path: Segments, problem: string): never => fail('INVALID_UPDATE', problem, path)

/** An operand of `operator`, or the whole right side when there is no operator. */
function term(exp: Placeholders, path: Segments, action: Action, operator?: string, depth = 0): string {
  if (action[0] === 'set') return valueText(exp, action[1], path, operator)
  const [verb, first, second] = action
  if (verb === 'ifNotExists') {
    checkDepth(depth, path)
    const source = second === undefined ? exp.path(path) : term(exp, path, actionOf(exp, second), '=', depth + 1)
    const fallback = term(exp, path, actionOf(exp, first), operator ?? '=', depth + 1)
    if (source[0] !== '#' || source === fallback) refuse(path, 'needs a path and a different fallback in ifNotExists.')
    return `if_not_exists(${source}, ${fallback})`
  }
  if (
    verb !== 'text' ||
    typeof first !== 'string' ||
    /^\s*$|[=<>]|\b(size|contains|begins_with|attribute_\w+)\(/.test(first) ||
    (operator && (operator === 'list_append' ? /[+-]|list_append/ : /[+-]/).test(first))
  ) {
    refuse(path, 'can be computed only from values, path() and ifNotExists(), with one + or -.')
  }
  resolving.foreign++
  return first
}

const operand = (exp: Placeholders, path: Segments, value: unknown, operator: string): string =>
  term(exp, path, actionOf(exp, value), operator)

const current = (exp: Placeholders, path: Segments, target: string, start: unknown): string =>
  `if_not_exists(${target}, ${valueText(exp, start, path)})`

function rightSide(exp: Placeholders, path: Segments, target: string, action: Action): string {
  const first = action[1]
  switch (action[0]) {
    case 'increment':
      return `${current(exp, path, target, 0)} + ${operand(exp, path, first, '+')}`
    case 'decrement':
      return `${current(exp, path, target, 0)} - ${operand(exp, path, first, '-')}`
    case 'plus':
      return `${operand(exp, path, first, '+')} + ${operand(exp, path, action[2], '+')}`
    case 'minus':
      return `${operand(exp, path, first, '-')} - ${operand(exp, path, action[2], '-')}`
    case 'append':
      return `list_append(${current(exp, path, target, [])}, ${operand(exp, path, first, 'list_append')})`
    case 'prepend':
      return `list_append(${operand(exp, path, first, 'list_append')}, ${current(exp, path, target, [])})`
    default:
      return term(exp, path, action)
  }
}

/** The operand of `addToSet` or `removeFromSet` as a set, or undefined when it has no members. */
function setOf(members: any, path: Segments): unknown {
  const kind = kindOf(members)
  if (kind !== 'L' && kind !== 'SET') {
    return preparing.defer?.(setOf, members, path) ?? fail('INVALID_VALUE', 'needs an array or a set of members.', path)
  }
  if ((kind === 'L' ? members : membersOf(members)).length === 0) return
  return kind === 'L' ? new Set(members) : members
}

/** Splits hand-written text into `clauses`, and returns the paths that it changes. */
function readClauses(text: string, names: Record<string, string> | undefined, clauses: Clauses): Segments[] {
  const [before, ...parts] = text.split(/(?<![\w#:.])(SET|REMOVE|ADD|DELETE)\b/i)
  if (before.trim()) fail('INVALID_UPDATE', `Start with SET, REMOVE, ADD or DELETE: ${text}`)
  const paths: Segments[] = []
  for (let i = 0; i < parts.length; i += 2) {
    const keyword = parts[i].toUpperCase() as keyof Clauses
    let actions = parts[i + 1].trim()
    clauses[keyword] += (clauses[keyword] && ', ') + actions
    // Commas between a function's arguments do not part actions.
    while (/\([^()]*\)/.test(actions)) actions = actions.replace(/\([^()]*\)/g, '')
    for (const action of actions.split(',')) {
      const target = action
        .replace(/\s*([.[])\s*|\s+(?=\])/g, '$1')
        .trim()
        .split(/[\s=:]/)[0]
      paths.push(parsePath(target).map((segment) => (`${segment}`[0] === '#' && names?.[segment]) || segment))
    }
  }
  return paths
}

/** The UpdateExpression for `update`, together with any hand-written one. Empty when nothing changes. */
export function updateText(exp: Placeholders, update: unknown, written: string | undefined, key: Item = {}): string {
  const clauses: Clauses = { SET: '', REMOVE: '', ADD: '', DELETE: '' }
  const paths = written ? readClauses(checkRunaway(written), exp.takenNames, clauses) : []

  const mayOverlap = eachAction(exp, update, (path, action) => {
    const verb = action[0]
    if (verb === 'addToSet' || verb === 'removeFromSet') {
      const set = setOf(action[1], path)
      if (!set) return
      const text = `${pathText(exp, path)} ${valueText(exp, set, path)}`
      if (verb === 'addToSet') clauses.ADD = joined(clauses.ADD, ', ', text)
      else clauses.DELETE = joined(clauses.DELETE, ', ', text)
    } else {
      const target = pathText(exp, path)
      if (verb === 'remove') clauses.REMOVE = joined(clauses.REMOVE, ', ', target)
      else clauses.SET = joined(clauses.SET, ', ', `${target} = ${rightSide(exp, path, target, action)}`)
    }
    paths.push(path)
  })

  for (const name of Object.keys(key)) {
    for (const path of paths) {
      if (path[0] === name) fail('KEY_UPDATE', 'is part of the key. Leave it out, or put a new item.', path)
    }
  }
  if (mayOverlap || written) distinctPaths(paths)
  let text = clauses.SET && `SET ${clauses.SET}`
  if (clauses.REMOVE) text += (text ? ' REMOVE ' : 'REMOVE ') + clauses.REMOVE
  if (clauses.ADD) text += (text ? ' ADD ' : 'ADD ') + clauses.ADD
  if (clauses.DELETE) text += (text ? ' DELETE ' : 'DELETE ') + clauses.DELETE
  return text
}
