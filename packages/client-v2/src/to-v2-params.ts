import { mapItems } from '@dynaloom/client/internal'
import { ExactNumber } from '@dynaloom/expressions'
import { fail, kindOf, mapValues, membersOf, type Segment, storable } from '@dynaloom/expressions/internal'

const SET_TYPES: Record<string, string> = { S: 'String', N: 'Number', B: 'Binary' }

/** What `createSet` returns. It is a class so that it can be told from a map with the same fields. */
class V2Set {
  readonly wrapperName = 'Set'
  constructor(
    readonly type: string,
    readonly values: unknown[],
  ) {}
}

function toV2Value(value: any, path: Segment[]): unknown {
  switch (kindOf(value)) {
    case 'N':
      return typeof value === 'number' ? value : new ExactNumber(String(value))
    case 'L':
      return value.map((element: unknown, i: number) => toV2Value(element, [...path, i]))
    case 'SET': {
      const members = membersOf(value).map((member) => toV2Value(member, path))
      return new V2Set(SET_TYPES[kindOf(members[0]) as string], members)
    }
    case 'M':
      return mapValues(value, (member, name) => {
        if (name === '__proto__' || (name === 'wrapperName' && member && path.length > 0)) {
          fail('INVALID_VALUE', "is a name that SDK v2 would lose or misread. Use this package's client.", [
            ...path,
            name,
          ])
        }
        return toV2Value(member, [...path, name])
      })
    default:
      return value
  }
}

/** A copy of any params for your own v2 DocumentClient, which would store a native `Set` or a `bigint` as `{}`. */
export function toV2Params<Params extends object>(params: Params): Params {
  return mapItems(params, (item) => toV2Value(storable(item, []), []) as object)
}
