import type { Condition } from '@dynaloom/expressions'
import { checkOptions } from '@dynaloom/expressions/internal/errors'
import type { Item, Skipped } from '@dynaloom/expressions/internal/values'
import type { Call } from '../../tables/types.js'
import { WRITE_OPTIONS } from '../../tables/writes.js'
import { attributeOf } from '../define/fields.js'
import type { Model } from '../define/model.js'
import { attributesOf } from '../parse.js'

export type UpdateVerb = 'update' | 'upsert' | 'save'
export type Verb = UpdateVerb | 'create' | 'put' | 'delete' | 'conditionCheck'

/** The options of any write. Which verb takes which is checked when it is called. */
export interface WriteOptions extends Call {
  condition?: Condition | Skipped
  once?: boolean | undefined
  current?: unknown
  version?: number | undefined
  now?: Date | number | undefined
}

const FOR_NEW = [...WRITE_OPTIONS, 'now']
const FOR_ANY = [...FOR_NEW, 'current']
const WITH_VERSION = [...FOR_ANY, 'version']

export function checkWriteOptions(model: Model, verb: Verb, options: WriteOptions | undefined): void {
  // A put and a save take the version from their item.
  const forOld = model.version && verb !== 'put' && verb !== 'save' ? WITH_VERSION : FOR_ANY
  checkOptions(verb, options, verb === 'create' ? FOR_NEW : forOld)
}

/** The version in the user's item. It is checked when the condition is made. */
export const versionIn = ({ version }: Model, attributes: Item): number | undefined =>
  version && (attributeOf(attributes, version.name) as number | undefined)

/** The options, with the version of the item that was given as the key, for an entity that honours it. */
export function withKeyVersion(model: Model, key: unknown, options: WriteOptions = {}): WriteOptions {
  if (!model.versionFromKey || !model.version) return options
  return { ...options, version: options.version ?? versionIn(model, attributesOf(model, key)) }
}
