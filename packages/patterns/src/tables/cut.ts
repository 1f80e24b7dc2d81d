import { kindOf, type Segment } from '@dynaloom/expressions/internal'

type Path = readonly Segment[]

/** A path up to its first list index. DynamoDB closes the gaps in a projected list, after which indexes are lost. */
export function toList(path: Path): Path {
  const at = path.findIndex((segment) => typeof segment === 'number')
  return at < 0 ? path : path.slice(0, at)
}

/** What DynamoDB would return of a value for a projection. Undefined when it has none of the paths. */
export function cutTo(value: any, paths: readonly Path[]): any {
  if (paths.some((path) => path.length === 0)) return value
  const kind = paths.length > 0 && kindOf(value)
  const members: [Segment, unknown][] = kind === 'L' ? [...value.entries()] : kind === 'M' ? Object.entries(value) : []
  const kept = members.flatMap(([segment, member]) => {
    const inner = cutTo(
      member,
      paths.filter((path) => path[0] === segment).map((path) => path.slice(1)),
    )
    return inner === undefined ? [] : [[segment, inner]]
  })
  if (kept.length === 0) return
  return kind === 'L' ? kept.map(([, member]) => member) : Object.fromEntries(kept)
}
