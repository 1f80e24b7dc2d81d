import type { Item } from '@dynaloom/expressions/internal'
import type { CancellationReason } from '../types.js'
import { unmarshall } from './marshall.js'

function toReason({ Code, Message, Item }: Item): CancellationReason {
  const reason: CancellationReason = { code: Code ?? 'None' }
  if (Message) reason.message = Message
  if (Item) reason.item = unmarshall(Item)
  return reason
}

/** Gives the SDK's error the fields of a `ServiceError`. Its own fields stay as they are. */
export function completeError(error: any): unknown {
  if (!error?.$metadata?.httpStatusCode) return error
  error.code ??= error.name
  if (error.Item) error.item = unmarshall(error.Item)
  if (error.CancellationReasons) error.reasons = error.CancellationReasons.map(toReason)
  return error
}
