import { checkOptions, fail } from '@dynaloom/expressions/internal/errors'
import { equalValues, type Item, kindOf } from '@dynaloom/expressions/internal/values'
import { modelsOn } from '../entities/define/model.js'
import { keyOf, owns } from '../entities/format.js'
import { draftDelete } from '../entities/write/delete.js'
import { runVerb } from '../entities/write/verbs.js'
import { batchWrite, tableRequests } from '../tables/batches.js'
import { layoutFor } from '../tables/layout.js'
import { BATCH_OPTIONS, clientOf, clientOptions, sharingTime } from '../tables/plan.js'
import { queryRequest } from '../tables/reads.js'
import type { Batch, NameOf, PartitionOf, TableKey, TableOf } from '../tables/types.js'

type Partition<D> = Pick<TableKey<D>, NameOf<PartitionOf<D, undefined>> & keyof TableKey<D>>

/** The deleted item is not wanted, so it does not matter that it cannot be read. */
const unlessApplied = (error: { applied?: boolean }): unknown => error?.applied || Promise.reject(error)

/**
 * Deletes every item in one partition of the table, frees their unique values, and resolves to how many there were.
 * `confirm` must repeat the value of the partition key.
 */
export async function deletePartition<D>(
  table: TableOf<D>,
  partition: NoInfer<Partition<D>>,
  options: Batch & { confirm: NoInfer<Partition<D>[keyof Partition<D>]> },
): Promise<number> {
  checkOptions('deletePartition', options, [...BATCH_OPTIONS, 'confirm'])
  const layout = layoutFor(table)
  const [name] = layout.primary.keys
  const value = kindOf(partition) === 'M' && Object.keys(partition).length === 1 ? (partition as Item)[name] : undefined
  if (value === undefined)
    fail('INVALID_KEY', 'is the partition key. Give an object that has it, and nothing else.', [name])
  const { confirm, ...batch } = options ?? {}
  if (!equalValues(confirm, value)) {
    fail(
      'NOT_CONFIRMED',
      `deletePartition destroys every item with this "${name}". To go on, pass that value as confirm.`,
    )
  }

  const marked = modelsOn(layout).filter((model) => model.unique.length > 0)
  const projection = marked.length > 0 ? undefined : layout.primary.keys.map((key) => [key])
  const [params] = queryRequest(layout, { [name]: value }, { projection, consistent: true })
  const call = sharingTime(clientOptions(batch))
  let count = 0
  async function* writes(): AsyncGenerator<Item> {
    for await (const stored of clientOf(table).queryItems(params as never, call())) {
      count++
      const model = marked.find((each) => owns(each, stored))
      if (!model) yield { delete: stored }
      else {
        // By its stored key, which an older template may have made.
        const draft = draftDelete(model, keyOf(model, stored))
        await runVerb(table, model, draft, { item: stored }, call()).catch(unlessApplied)
      }
    }
  }
  await batchWrite(table, layout, writes(), tableRequests(layout), batch)
  return count
}
