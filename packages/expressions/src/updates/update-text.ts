import { checkRunaway, resolving } from '../conditions/resolve.js'
import { fail } from '../error.js'
import type { Expression, Placeholders } from '../expression.js'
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
function term(exp: Expression, path: Segments, [verb, first, second]: Action, operator?: string, depth = 0): string {
  if (verb === 'set') return exp.value(first, path, operator)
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

function rightSide(exp: Expression, path: Segments, target: string, action: Action): string {
  const [verb, first, second] = action
  const operand = (value: unknown, operator: string): string => term(exp, path, actionOf(exp, value), operator)
  const current = (start: unknown): string => `if_not_exists(${target}, ${exp.value(start, path)})`
  switch (verb) {
    case 'increment':
      return `${current(0)} + ${operand(first, '+')}`
    case 'decrement':
      return `${current(0)} - ${operand(first, '-')}`
    case 'plus':
      return `${operand(first, '+')} + ${operand(second, '+')}`
    case 'minus':
      return `${operand(first, '-')} - ${operand(second, '-')}`
    case 'append':
      return `list_append(${current([])}, ${operand(first, 'list_append')})`
    case 'prepend':
      return `list_append(${operand(first, 'list_append')}, ${current([])})`
    default:
      return term(exp, path, action)
  }
}

/** The operand of `addToSet` or `removeFromSet` as a set, or undefined when it has no members. */
export function setOf(members: any, path: Segments): unknown {
  const kind = kindOf(members)
  if (kind !== 'L' && kind !== 'SET') {
    return preparing.defer?.(setOf, members, path) ?? fail('INVALID_VALUE', 'needs an array or a set of members.', path)
  }
  if (membersOf(members).length === 0) return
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
  const paths = written ? readClauses(checkRunaway(written), exp.names, clauses) : []
  const add = (clause: string, text: string): string => checkRunaway(clause ? `${clause}, ${text}` : text)

  const mayOverlap = eachAction(exp, update, (path, action) => {
    const verb = action[0]
    if (verb === 'addToSet' || verb === 'removeFromSet') {
      const set = setOf(action[1], path)
      if (!set) return
      const keyword = verb === 'addToSet' ? 'ADD' : 'DELETE'
      clauses[keyword] = add(clauses[keyword], `${exp.path(path)} ${exp.value(set, path)}`)
    } else {
      const target = exp.path(path)
      if (verb === 'remove') clauses.REMOVE = add(clauses.REMOVE, target)
      else clauses.SET = add(clauses.SET, `${target} = ${rightSide(exp, path, target, action)}`)
    }
    paths.push(path)
  })

  for (const path of paths) {
    if (Object.hasOwn(key, path[0])) fail('KEY_UPDATE', 'is part of the key. Leave it out, or put a new item.', path)
  }
  if (mayOverlap || written) distinctPaths(paths)
  let text = ''
  for (const keyword in clauses) {
    const clause = clauses[keyword as keyof Clauses]
    if (clause) text += `${text && ' '}${keyword} ${clause}`
  }
  return text
}
