import { checkOptions, fail } from '@dynaloom/expressions/internal/errors'
import type { Item } from '@dynaloom/expressions/internal/values'
import { asDefined } from '../as-defined.js'
import type { AnyEntity } from '../entities/types.js'
import { CALL_OPTIONS } from '../tables/plan.js'
import { itemOf, partitionQuery, sharingOf } from './partition.js'
import type { Collection, CollectionOptions, Member, Querying } from './types.js'

export const READ_OPTIONS = /* @__PURE__ */ CALL_OPTIONS.concat(
  'consistent',
  'validate',
  'onInvalid',
  'skipExpired',
  'pageSize',
)

/**
 * Entities that share the partitions of the table or an index, so that one query reads them together.
 * @example
 * const members = await defineCollection([User, Order]).query({ id: 'u1' }).all()
 */
export function defineCollection<E extends AnyEntity>(
  entities: readonly E[],
  settings?: CollectionOptions,
): Collection<E> {
  const sharing = sharingOf(entities, settings)
  const request = (keys: Item, options: Querying = {}) => {
    checkOptions('query', options, [...READ_OPTIONS, 'descending', 'filter'])
    return partitionQuery(sharing, keys, options)
  }
  return {
    plan: { query: (keys, options) => request(keys, options).plan },
    query: (keys, options) =>
      request(keys, options).run((found) => {
        const item = itemOf(found, options)
        return item === undefined ? item : asDefined<Member<E>>({ entity: found.model.name, item })
      }),
    group(members) {
      const groups = new Map(entities.map(({ name }): [string, unknown[]] => [name, []]))
      const refuse = (): never =>
        fail('INVALID_VALUE', 'group takes the results of query: await its all() or page() first.')
      for (const member of members?.[Symbol.iterator] ? members : refuse())
        (groups.get(member?.entity) ?? refuse()).push(member.item)
      return asDefined(Object.fromEntries(groups))
    },
  }
}
