import { fail } from '../error.js'
import { MAX_DEPTH, MAX_LIST_INDEX, MAX_NAME_BYTES } from '../limits.js'
import { utf8Length } from '../values/utf8.js'
import type { AnyPath, Segment } from './types.js'

/** True for a string that is one attribute name, with nothing to parse. */
export const isBareName = (path: unknown): path is string => typeof path === 'string' && /^[^.[\]]+$/.test(path)

/** True when DynamoDB takes `name` as the name of an attribute or of a map's member. */
export const isName = (name: unknown): name is string =>
  typeof name === 'string' && name !== '' && (name.length * 3 <= MAX_NAME_BYTES || utf8Length(name) <= MAX_NAME_BYTES)

const isSegment = (segment: unknown, position: number): boolean =>
  isName(segment) ||
  (position > 0 && Number.isInteger(segment) && (segment as number) >= 0 && (segment as number) <= MAX_LIST_INDEX)

function split(text: string): Segment[] {
  const segments: Segment[] = []
  for (const part of text.split('.')) {
    if (!part.includes('[') && !part.includes(']')) segments.push(part)
    else {
      const match = /^([^[\]]+)((?:\[\d+\])+)$/.exec(part)
      if (!match) return []
      segments.push(match[1])
      for (const index of match[2].slice(1, -1).split('][')) segments.push(+index)
    }
  }
  return segments
}

export function checkDepth(depth: number, path: AnyPath): void {
  if (depth > MAX_DEPTH) fail('LIMIT_EXCEEDED', `is over ${MAX_DEPTH} levels deep, or has a cycle. Flatten it.`, path)
}

/** The segments of a path. Throws unless DynamoDB can address it. */
export function parsePath(path: AnyPath): readonly Segment[] {
  const segments = typeof path === 'string' ? split(path) : path
  if (!Array.isArray(segments) || segments.length === 0 || segments.findIndex((s, i) => !isSegment(s, i)) >= 0) {
    fail('INVALID_PATH', `is not a path. Write 'a.b[0]', or an array of names and indexes.`, path ?? `${path}`)
  }
  checkDepth(segments.length, path)
  return segments
}
