import { isScalarKind, kindOf, scalarId } from '@dynaloom/expressions/internal/values'
import { isCopy, namedMembers } from './same.js'

/** So many old elements with one member in common are considered, which keeps the time linear. */
const CANDIDATES = 8

/** A text that equal values share, whatever the order of their members. */
export function textOf(value: unknown): string {
  if (isScalarKind(kindOf(value))) return JSON.stringify(scalarId(value))
  if (Array.isArray(value)) return `[${value.map(textOf)}]`
  if (value instanceof Set) return `<${[...value].map(textOf).sort()}>`
  return kindOf(value) === 'M' ? `{${memberTexts(value).sort()}}` : String(value instanceof Date ? +value : value)
}

const memberTexts = (value: unknown): string[] =>
  Object.entries(namedMembers(value) ?? (kindOf(value) === 'M' ? (value as object) : {})).flatMap(([name, member]) =>
    member === undefined ? [] : JSON.stringify(name) + textOf(member),
  )

function positionsBy(positions: Iterable<number>, textsAt: (position: number) => string[]): Map<string, number[]> {
  const index = new Map<string, number[]>()
  for (const position of positions) {
    for (const text of textsAt(position)) if (!index.get(text)?.push(position)) index.set(text, [position])
  }
  return index
}

/**
 * For each element of `next`, the position in `old` of the element that it was: an equal one, or else one of the rest
 * that has more than half of its members. Undefined for an element that is new.
 */
export function pairElements(old: readonly unknown[], next: readonly unknown[]): (number | undefined)[] {
  const free = new Set(old.keys())
  const equals = positionsBy([...free].reverse(), (i) => [textOf(old[i])])
  const pairs = next.map((element) => {
    // A copy of an element that is already paired is still that element.
    const positions = equals.get(textOf(element)) ?? []
    const position = positions.length > 1 ? positions.pop() : positions[0]
    free.delete(position as number)
    return position
  })
  const sharing = positionsBy([...free].reverse(), (i) => memberTexts(old[i]))
  return pairs.map((position, i) => {
    if (position !== undefined) return position
    const members = memberTexts(next[i])
    const votes = new Map<number, number>()
    for (const candidates of members.map((text) => sharing.get(text) ?? [])) {
      while (candidates.length > 0 && !free.has(candidates[candidates.length - 1])) candidates.pop()
      for (const candidate of candidates.slice(-CANDIDATES).reverse()) {
        if (free.has(candidate)) votes.set(candidate, (votes.get(candidate) ?? 0) + 1)
      }
    }
    const [best, count = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? []
    return count * 2 > members.length && free.delete(best) ? best : undefined
  })
}

/**
 * For each of the `pairs`, the position of the old element to compare it with. A new element is compared with the one
 * whose place it took, unless that one has moved.
 */
export function predecessorsOf(pairs: readonly (number | undefined)[]): (number | undefined)[] {
  const paired = new Set(pairs)
  return pairs.map((position, i) => position ?? (paired.has(i) ? undefined : i))
}

/** How much two values have in common. */
function likeness(a: unknown, b: unknown): number {
  if (textOf(a) === textOf(b)) return Number.POSITIVE_INFINITY
  const members = new Set(memberTexts(a))
  return memberTexts(b).filter((text) => members.has(text)).length
}

/**
 * For each element of a schema's `output`, its position in the input, if the schema has changed their order. Undefined
 * when it has not. A transform of each element can look like that too, but then one that `isKept` is not in the output.
 */
export function sourcesOf(
  input: readonly unknown[],
  output: readonly unknown[],
  isKept: (position: number) => boolean,
): (number | undefined)[] | undefined {
  if (input.length < 2 || output.every((element, i) => isCopy(input[i], element))) return
  const sources = pairElements(input, output)
  const found = new Set(sources)
  const moved = sources.some(
    (source = -1, i) =>
      source >= 0 && source !== i && likeness(input[source], output[i]) > likeness(input[i], output[i]),
  )
  return moved && input.every((_, i) => found.has(i) || !isKept(i)) ? sources : undefined
}
