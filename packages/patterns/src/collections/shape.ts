import { checkOptions, fail } from '@dynaloom/expressions/internal/errors'
import { type Item, without } from '@dynaloom/expressions/internal/values'
import { asDefined } from '../as-defined.js'
import { checkKeyTests, keyTests, testsOf } from '../entities/read/key-tests.js'
import type { AnyEntity } from '../entities/types.js'
import { sharingTime } from '../tables/plan.js'
import { transactWrite, transactWritePlan } from '../tables/transactions.js'
import type { Plan } from '../tables/types.js'
import { READ_OPTIONS } from './collection.js'
import { planFamily } from './create-family.js'
import { isRead, join, rowsOf } from './join.js'
import { partitionQuery, sharingOf } from './partition.js'
import { family, nodeOf } from './relations.js'
import { sharedParts } from './shared-parts.js'
import type { CollectionOptions, Creating, Joined, Reading, Relations, Shape } from './types.js'

/**
 * An entity with its relations, which one query reads and one transaction creates.
 * @example
 * const user = await defineShape(User, { placed: hasMany(Order) }).get({ id: 'u1' })
 */
export function defineShape<E extends AnyEntity, R extends Relations>(
  entity: E,
  relations: R,
  settings?: CollectionOptions,
): Shape<E, R> {
  const root = nodeOf(entity?.name, { kind: 'one', entity, options: { with: relations } })
  const sharing = sharingOf(
    family(root).map((node) => node.entity),
    settings,
  )
  const { table, index } = sharing
  const request = (keys: Item, options: Reading = {}) => {
    checkOptions('a shape', options, READ_OPTIONS)
    const tests = testsOf(root.model, keys)
    const asked = keyTests(root.model, index, tests)
    checkKeyTests(root.model, index, tests, asked)
    // Only a part that all the entities share can narrow what is read. The others pick roots once children are matched.
    const { used } = keyTests(root.model, index, tests, index.partition)
    const shared = (name: string): boolean =>
      used.includes(name) ||
      sharing.models.every((model) => model === root.model || sharedParts(index, root.model, model).includes(name))
    const broad = without(keys, (name) => !shared(name))
    return { ...partitionQuery(sharing, broad, options), asked }
  }
  async function all(keys: Item, options: Reading = {}): Promise<Joined<E, R>[]> {
    const { run, asked } = request(keys, options)
    const rest = sharingTime(options)
    const members = await run((found) => found).all()
    const rows = rowsOf(root, members, options)
    const wanted = new Set(
      rows.filter((row) => isRead(row) && asked.matches(row.stored) && asked.isCurrent(row.stored)),
    )
    await join(root, rows, wanted, members, rest())
    return [...wanted].map((row) => asDefined(row.item))
  }
  const creation = (given: unknown, { now, ...options }: Creating = {}) => {
    const plans: Plan[] = []
    return { plans, options, created: planFamily({ index, now, plans }, root, given) }
  }

  return {
    plan: {
      query: (keys, options) => request(keys, options).plan,
      create(given, settings) {
        const { plans, options } = creation(given, settings)
        return transactWritePlan(root.model.layout, plans, options)
      },
    },
    all,
    async get(keys, options) {
      const roots = await all(keys, options)
      if (roots.length > 1)
        fail('AMBIGUOUS_MATCH', `${roots.length} ${root.name} items match. Give the whole key, or use all.`)
      return roots[0]
    },
    async create(given, settings) {
      const { plans, options, created } = creation(given, settings)
      await transactWrite(table, root.model.layout, plans, options)
      return asDefined(created)
    },
  }
}
