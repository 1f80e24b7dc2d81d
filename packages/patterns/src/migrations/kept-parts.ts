import { assign, type Item, kindOf, own, tagOf } from '@dynaloom/expressions/internal'
import { isPlain, isSame } from './values.js'

const isList = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || tagOf(value) === 'Set'

const namedMembers = (value: any): Item | undefined =>
  tagOf(value) === 'Map' ? Object.fromEntries(value) : isPlain(value) ? value : undefined

function inList(old: unknown[], value: unknown[], output: unknown[]): unknown[] {
  if (value.length !== output.length) return isSame(old, value) ? value : output
  return output.map((made, i) => {
    if (isSame(value[i], made)) return made
    // It may only have changed its place.
    const stayed = isSame(old[i], value[i]) || old.some((was) => isSame(was, value[i]))
    return keptParts(stayed ? value[i] : old[i], value[i], made)
  })
}

function inMap(old: Item, value: Item, output: Item): Item {
  const result = { ...output }
  for (const name of Object.keys(value)) {
    const [was, member, made] = [own(old, name), value[name], own(output, name)]
    const kept = made === undefined && isSame(was, member) ? member : keptParts(was, member, made)
    if (kept !== undefined) assign(result, name, kept)
  }
  return result
}

/**
 * A schema's `output` for `value`, except in the parts that are equal to those of `old`. A read has `retained` for this.
 * Here the result is stored, and the function had a copy, so parts are compared by value, in Sets and Maps too.
 */
export function keptParts(old: any, value: any, output: any): any {
  if (isSame(value, output)) return output
  if (isList(value) && isList(output)) {
    const list = inList(isList(old) ? [...old] : [], [...value], [...output])
    return Array.isArray(output) ? list : new Set(list)
  }
  const [members, made] = [namedMembers(value), namedMembers(output)]
  if (members && made) {
    const map = inMap(namedMembers(old) ?? {}, members, made)
    return isPlain(output) ? map : new Map(Object.entries(map))
  }
  // The two differ, so this is a number with more digits than JavaScript's own hold.
  const rounded = kindOf(value) === 'N' && output === Number(value)
  const sameType = typeof value === typeof output && value?.constructor === output?.constructor
  return rounded || (sameType && isSame(old, value)) ? value : output
}
