import type { CallOptions, Client } from '@dynaloom/client'
import type { Item } from '@dynaloom/expressions/internal/values'
import { type Connected, clientOf, clientOptions, sharingTime } from '../../tables/plan.js'
import type { Call } from '../../tables/types.js'

/** What the requests of one write are sent with. */
export interface Session {
  client: Client
  table: string
  /** The options for the next request. */
  call(): CallOptions
  /** The `once` of a single write. A transaction is always applied once. */
  once?: boolean | undefined
  /** Nothing is to be written. */
  dryRun?: boolean
}

/** The session of one call by the user. Its requests share the `timeoutMs`. */
export const sessionOf = (table: Connected, entity: string, options?: Call & Pick<Session, 'once'>): Session => ({
  client: clientOf(table),
  table: table.name,
  call: sharingTime(clientOptions(options, entity)),
  once: options?.once,
})

/** Reads one item consistently. */
export const load = async ({ client, table, call }: Session, Key: Item): Promise<Item | undefined> =>
  (await client.get({ TableName: table, Key, ConsistentRead: true }, call())).Item
