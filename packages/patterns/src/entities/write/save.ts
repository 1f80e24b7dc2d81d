import { fail } from '@dynaloom/expressions/internal/errors'
import { formatPath, type Segment } from '@dynaloom/expressions/internal/paths'
import { type Item, kindOf, missingFrom, own } from '@dynaloom/expressions/internal/values'
import { attributeOf, type Field } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { fieldFor, undeclaredIn } from '../define/undeclared.js'
import { accepted, failOn, type Issues, notAnAttribute } from '../issues.js'
import { attributesOf, parseKey } from '../parse.js'
import { isPartOfList } from '../read/list-parts.js'
import { checkFinite } from '../values/finite.js'
import { optionFor } from '../values/forms.js'
import { isUnknownTo, memberOf, type Outline } from '../values/outline.js'
import { pairElements, textOf } from '../values/pairing.js'
import { isSame, namedMembers } from '../values/same.js'
import { type AskedChange, isReplacement } from './actions.js'
import { isManaged } from './changes.js'
import { fallbackIssues } from './fallbacks.js'
import { checkWriteOptions, versionIn, type WriteOptions } from './options.js'
import type { Draft } from './request.js'
import { draftChanges } from './update.js'

type Path = readonly Segment[]

/** Past this many elements, or half of a list, one new value is the smaller update. */
const MAX_ELEMENTS = 16

/** Writes a value whole. With the old one beside it, what they share keeps its stored form. */
function setWhole(path: Path, old: unknown, next: unknown): AskedChange[] {
  const mayShareParts = typeof old === 'object' && old !== null && typeof next === 'object'
  return [[path, ['set', next], mayShareParts ? { old } : {}]]
}

/** An append, a cut of a few neighbours, or changes to a few elements in place. Anything else writes the list whole. */
function listDifference(outline: Outline | undefined, old: unknown[], next: unknown[], path: Path): AskedChange[] {
  let prefix = 0
  while (prefix < old.length && prefix < next.length && isSame(old[prefix], next[prefix])) prefix++
  if (prefix === old.length) return [[path, ['append', next.slice(prefix)]]]

  const isFew = (count: number): boolean => count * 2 <= old.length + 1 && count <= MAX_ELEMENTS
  const cut = old.length - next.length
  if (cut > 0 && isFew(cut) && isSame(old.slice(prefix + cut), next.slice(prefix))) {
    return Array.from({ length: cut }, (_, i) => [[...path, prefix + i], ['remove']])
  }
  if (cut !== 0) return setWhole(path, old, next)

  const touched = [...old.keys()].filter((i) => !isSame(old[i], next[i]))
  if (!isFew(touched.length)) return setWhole(path, old, next)
  const pairs = pairElements(old, next)
  const isReordered = touched.some((i) => (pairs[i] ?? i) !== i)
  if (isReordered) return setWhole(path, old, next)
  // An element that is like the one in its place is that one, changed. Any other must not inherit its members.
  return touched.flatMap((i) =>
    difference(outline && memberOf(outline, i), old[i], next[i], [...path, i], pairs[i] === i),
  )
}

/** The changes that take the value at a path from `old` to `next`. */
function difference(
  declared: Outline | undefined,
  old: unknown,
  next: unknown,
  path: Path,
  keepsUndeclared = true,
): AskedChange[] {
  if (isSame(old, next)) return []
  if (next === undefined) return [[path, ['remove']]]
  const outline = optionFor(declared, next)
  if (Array.isArray(old) && Array.isArray(next)) return listDifference(outline, old, next, path)
  if (kindOf(old) === 'SET' && kindOf(next) === 'SET') {
    const [added, removed] = [missingFrom(old, next), missingFrom(next, old)]
    // One update cannot both add to a set and take from it, and a long number cannot be named by the double that it was read as.
    if (removed.length === 0) return [[path, ['addToSet', added]]]
    return added.length === 0 && !removed.some((member) => typeof member === 'number')
      ? [[path, ['removeFromSet', removed]]]
      : setWhole(path, old, next)
  }
  const [before, after] = [namedMembers(old), namedMembers(next)]
  if (!before || !after) return setWhole(path, old, next)
  // Another option of a union has other members.
  const sameOption = declared?.kind !== 'union' || optionFor(declared, old) === outline
  return Object.keys({ ...before, ...after })
    .filter((name) => Object.hasOwn(after, name) || !(keepsUndeclared && sameOption && isUnknownTo(outline, name)))
    .flatMap((name) =>
      difference(outline && memberOf(outline, name), own(before, name), own(after, name), [...path, name]),
    )
}

/** The texts of the maps that are elements of a list, anywhere in a value. */
function* elementTexts(value: unknown): Generator<string> {
  if (Array.isArray(value)) for (const element of value) if (namedMembers(element)) yield textOf(element)
  for (const member of Array.isArray(value) ? value : Object.values(namedMembers(value) ?? {}))
    yield* elementTexts(member)
}

/** Tells each append which of its elements come from another list of the item, and so keep what the schema does not know. */
function withMovedElements(changes: AskedChange[], before: Item): AskedChange[] {
  let oldTexts: Set<string> | undefined
  const isOld = (element: unknown): boolean => {
    if (!oldTexts) {
      const changedNames = [...new Set(changes.map(([[name]]) => `${name}`))]
      oldTexts = new Set(changedNames.flatMap((name) => [...elementTexts(attributeOf(before, name))]))
    }
    return oldTexts.has(textOf(element))
  }
  return changes.map((change) => {
    const [path, action] = change
    const [verb, elements] = action
    if (verb !== 'append' || !Array.isArray(elements)) return change
    return [path, action, { moved: new Set(elements.filter(namedMembers).filter(isOld)) }]
  })
}

/** True for a change that writes a whole list from one that was read in part, and means to keep some of it. */
function rewritesPartOfList([, [, next], { old } = {}]: AskedChange): boolean {
  return isPartOfList(old) && Array.isArray(next) && pairElements(old, next).some((position) => position !== undefined)
}

/** The changes to one attribute. */
function changesTo(field: Field, old: unknown, next: unknown, issues: Issues): AskedChange[] {
  const { name, mapper } = field
  if (old === next) return []
  for (const value of [old, next]) checkFinite(value, name)
  if (isSame(old, next)) return []
  const isWhole = (mapper.part?.codec || mapper.codec?.secret) && next !== undefined
  const changes = isWhole && !mapper.hasFallback ? [] : difference(mapper.outline, old, next, [name])
  if (mapper.hasFallback) {
    // A path could show the names of a secret's members.
    issues.push(
      ...fallbackIssues(mapper.outline, old, next, changes).map((issue) =>
        isWhole ? { ...issue, path: name } : issue,
      ),
    )
  }
  if (isWhole) return setWhole([name], old, next)
  const [lossy] = changes.find(rewritesPartOfList) ?? []
  if (lossy) {
    const message = 'was read in part, so to write it again would lose the rest of its elements. Project all of it.'
    issues.push({ path: formatPath(lossy), message })
  }
  const isPartial = changes.some(([path, [verb]]) => path.length > 1 || !isReplacement(verb))
  // A value that was read under a nested projection is not whole, so only its changed parts can be checked.
  if (isPartial && !mapper.validate(old).issues) accepted(field, next, issues, old)
  return changes
}

export function draftSave(model: Model, before: unknown, after: unknown, options: WriteOptions = {}): Draft {
  checkWriteOptions(model, 'save', options)
  const [read, changed] = [attributesOf(model, before), attributesOf(model, after)]
  const key = parseKey(model, read)
  const version = versionIn(model, read)
  if (model.version && version === undefined) {
    fail('INVALID_ITEM', 'is needed to save an item safely. Add it to the projection.', [model.version.name])
  }
  const issues: Issues = []
  const undeclared = [...new Set([...undeclaredIn(model, read), ...undeclaredIn(model, changed)])].flatMap((name) => {
    const field = fieldFor(model, name)
    if (!field && own(changed, name) !== undefined) issues.push(notAnAttribute(model, name))
    return field ?? []
  })
  const changes = [...model.fields, ...undeclared]
    .filter((field) => !isManaged(model, field))
    .flatMap((field) => changesTo(field, attributeOf(read, field.name), attributeOf(changed, field.name), issues))
  failOn(model, issues)
  return draftChanges(model, 'save', key, withMovedElements(changes, read), { ...options, version })
}
