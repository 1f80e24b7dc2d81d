import { createTable, defineTable } from '@dynaloom/patterns'
import { uniqueName } from '@dynaloom/test/sdks'

/** Defines a table with a new name, by default on `pk` and `sk`, and creates it. */
export async function liveTable(client, definition, settings) {
  const table = defineTable({ name: uniqueName(), partitionKey: 'pk', sortKey: 'sk', client, ...definition })
  await createTable(table, settings)
  return table
}

export const putAll = (table, items) => table.batchWrite(items.map((put) => ({ put })))

/** One attribute of each result. */
export const column = async (results, name) => (await results.all()).map((item) => item[name])

/** The items of every page, through cursors. */
export async function pagedItems(results, options) {
  const items = []
  let cursor
  do {
    const page = await results.page({ ...options, cursor })
    items.push(...page.items)
    cursor = page.cursor
  } while (cursor)
  return items
}
