import { fail, formatPath } from '../error.js'
import type { Segment } from './types.js'

type Segments = readonly Segment[]
type Tree = Map<Segment, [first: Segments, below: Tree]>

/**
 * Throws when one path repeats or contains another, or when two treat one attribute as both a map and a list.
 * With `dropCovered`, a path that a shorter or an earlier one contains is left out of the result instead.
 */
export function distinctPaths(paths: readonly Segments[], dropCovered?: boolean): Segments[] {
  const root: Tree = new Map()
  // Shortest first, so that a path can only run into one that contains it.
  return [...paths]
    .sort((a, b) => a.length - b.length)
    .filter((path) => {
      let tree = root
      let other: Segments | undefined
      return path.every((segment, depth) => {
        if (other && typeof other[depth] !== typeof segment) overlap(path, other)
        const known = tree.get(segment)
        if (known?.[0].length === depth + 1) return !dropCovered && overlap(path, known[0])
        const node = known ?? [path, new Map()]
        tree.set(segment, node)
        ;[other, tree] = node
        return true
      })
    })
}

const overlap = (path: Segments, other: Segments): never =>
  fail('OVERLAPPING_PATHS', `overlaps "${formatPath(other)}". Keep one, or put the part inside the whole.`, path)
