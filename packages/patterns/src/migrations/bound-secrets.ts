import { fail } from '@dynaloom/expressions/internal/errors'
import type { Segment } from '@dynaloom/expressions/internal/paths'
import { bytesOf, type Item, isBinary, isMap, toBase64 } from '@dynaloom/expressions/internal/values'

/** How a value that is encrypted with `bindToItem` starts. docs/formats.md specifies it. */
const BOUND_START = [0x44, 0x4c, 0x45, 2]

function boundIn(value: unknown, path: Segment[]): [text: string, path: Segment[]][] {
  if (isBinary(value)) {
    const bytes = bytesOf(value)
    return BOUND_START.every((byte, i) => bytes[i] === byte) ? [[toBase64(bytes), path]] : []
  }
  if (value instanceof Set) return [...value].flatMap((member) => boundIn(member, path))
  const members = Array.isArray(value) || isMap(value) ? Object.entries(value) : []
  return members.flatMap(([name, member]) => boundIn(member, [...path, name]))
}

/** Throws if a move would take along a secret that opens only at the old key. */
export function checkSecretsMoved(before: Item, after: Item): void {
  const old = new Map(boundIn(before, []))
  const [, path] = boundIn(after, []).find(([text]) => old.has(text)) ?? []
  if (path)
    fail('INVALID_VALUE', "is encrypted for the item's old key. Move it with an entity that has its codec.", path)
}
