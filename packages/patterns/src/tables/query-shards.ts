import type { PageOptions, Results, ResumableResults } from '@dynaloom/client'
import { checkOptions, fail, wholeNumber } from '@dynaloom/expressions/internal/errors'
import { compareScalars, type Item, own, scalarId } from '@dynaloom/expressions/internal/values'
import { keyValue } from './key-values.js'
import { indexOf, layoutFor } from './layout.js'
import { widen } from './reads.js'
import type { KeyQuery, MaybeIndex, QueryOptions, Table } from './types.js'

// Users store cursors, so this format is fixed. docs/formats.md specifies it.
const VERSION = 's1'
const AT_START = '0'
const AT_END = '1'

type Order = (a: Item, b: Item) => number

/** The position of the first of the items, among those that are there. */
function firstOf(heads: readonly (Item | undefined)[], order: Order): number {
  return heads.reduce((best, head, i) => (head && (best < 0 || order(head, heads[best] as Item) < 0) ? i : best), -1)
}

async function* merge(shards: Results[], order: Order): AsyncGenerator<Item> {
  const sources = shards.map((shard) => shard[Symbol.asyncIterator]())
  const heads = await Promise.all(sources.map(async (source) => (await source.next()).value))
  for (let i = firstOf(heads, order); i >= 0; i = firstOf(heads, order)) {
    yield heads[i]
    heads[i] = (await sources[i].next()).value
  }
}

async function mergedPage(shards: ResumableResults[], order: Order, keys: string[], options: PageOptions) {
  checkOptions('page', options, ['limit', 'cursor', 'maxRequests'])
  const limit = wholeNumber('limit', options?.limit)
  const { cursor } = options
  const [version, ...states] =
    cursor == null ? [VERSION, ...shards.map(() => AT_START)] : typeof cursor === 'string' ? cursor.split('.') : []
  if (version !== VERSION || states.length !== shards.length) {
    fail('INVALID_CURSOR', 'The cursor is damaged, or is from other shards. Start again without it.')
  }
  const pages = await Promise.all(
    states.map((state, i) =>
      state === AT_END
        ? { items: [], cursor: undefined }
        : shards[i].page({ ...options, cursor: state === AT_START ? undefined : state }),
    ),
  )
  const taken = pages.map(() => 0)
  const items: Item[] = []
  // A shard that ran out of what was read, and has more, may hold the very next item.
  while (items.length < limit && !pages.some((page, i) => page.cursor && taken[i] === page.items.length)) {
    const i = firstOf(
      pages.map((page, shard) => page.items[taken[shard]]),
      order,
    )
    if (i < 0) break
    items.push(pages[i].items[taken[i]++])
  }
  const next = await Promise.all(
    pages.map((page, i) => {
      if (taken[i] === page.items.length) return page.cursor ?? AT_END
      const last = page.items[taken[i] - 1]
      return last ? shards[i].cursorAfter(Object.fromEntries(keys.map((name) => [name, last[name]]))) : states[i]
    }),
  )
  return next.every((state) => state === AT_END) ? { items } : { items, cursor: [VERSION, ...next].join('.') }
}

/**
 * One query on each of several partitions, merged in sort order. `shards` are the values of the partition key, as
 * from `shardKeys`, and `keys` is the rest of the key condition. `maxRequests` applies to each shard.
 */
export function queryShards<D, const I extends MaybeIndex<D> = undefined>(
  table: Table<D>,
  shards: readonly (string | number)[],
  keys: NoInfer<Partial<KeyQuery<D, I>>> = {},
  options: QueryOptions<unknown, I> = {},
): Results {
  const layout = layoutFor(table)
  const index = indexOf(layout, options.index)
  const sharded = keys && index.partition.find((name) => own(keys, name) === undefined)
  if (!sharded || !Array.isArray(shards) || shards.length === 0) {
    fail('INVALID_KEY_CONDITION', 'queryShards needs an array of partition keys, and a key condition without one.')
  }
  const names = [...new Set([...index.keys, ...layout.primary.keys])]
  const [projection, strip] = widen(options.projection, names)
  const partitions = Array.from(shards, (shard) => keyValue(layout, sharded, shard))
  const results = [...new Map(partitions.map((shard) => [scalarId(shard), shard])).values()].map(
    (shard) => table.query({ ...keys, [sharded]: shard } as never, { ...options, projection }) as ResumableResults,
  )
  const order: Order = (a, b) =>
    index.sort.reduce((found, name) => found || compareScalars(a[name], b[name]), 0) * (options.descending ? -1 : 1)

  const merged: Results = {
    async *[Symbol.asyncIterator]() {
      for await (const item of merge(results, order)) yield strip(item)
    },
    async *pages() {
      let cursor: string | undefined
      do {
        const page = await merged.page({ limit: options.pageSize ?? 100, cursor })
        cursor = page.cursor
        yield { Items: page.items, Count: page.items.length, ScannedCount: page.items.length }
      } while (cursor)
    },
    all: async () => (await Promise.all(results.map((shard) => shard.all()))).flat().sort(order).map(strip),
    async first() {
      const heads = await Promise.all(results.map((shard) => shard.first()))
      const head = heads[firstOf(heads, order)]
      return head && strip(head)
    },
    count: async () => (await Promise.all(results.map((shard) => shard.count()))).reduce((sum, count) => sum + count),
    async page(page) {
      const found = await mergedPage(results, order, names, page)
      return { ...found, items: found.items.map(strip) }
    },
  }
  return merged
}
