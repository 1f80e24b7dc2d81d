import { checkOptions, checkTypes, fail } from '@dynaloom/expressions/internal/errors'
import { copyOf, type Item, storable, without } from '@dynaloom/expressions/internal/values'
import type { Model } from '../entities/define/model.js'
import { owns } from '../entities/format.js'
import { REVISION } from '../entities/reserved.js'
import { storedCondition } from '../entities/stored-names.js'
import type { AnyEntity } from '../entities/types.js'
import { tableItem } from '../tables/key-values.js'
import type { Layout } from '../tables/layout.js'
import type { AnyTable } from '../tables/types.js'
import { checkName, MAX_RUN_NAME_BYTES } from './checkpoint.js'
import { readOldItem, rewriteItem } from './entity-rewrite.js'
import { testOf } from './filter.js'
import { type Job, MARK } from './job.js'
import { RUN_OPTIONS, runJob } from './run-job.js'
import type { EntityMigrateOptions, Migrate } from './types.js'
import { resultFor } from './values.js'
import { possibleAttributes } from './write.js'

const TABLE_OPTIONS = /* @__PURE__ */ RUN_OPTIONS.concat('guard', 'partialGuard', 'filter')

type Change = (item: Item, stored?: Item) => unknown
type Rules = Pick<Job, 'model' | 'versioned' | 'filter' | 'owns' | 'rewrite'>

function namesIn(options: EntityMigrateOptions, option: 'guard' | 'drop'): string[] {
  const names = options[option] ?? []
  if (!Array.isArray(names) || names.some((name) => !name || typeof name !== 'string')) {
    fail('INVALID_OPTIONS', `${option} must be an array of the names of stored attributes.`)
  }
  return names
}

function tableRules(layout: Layout, change: Change, options: EntityMigrateOptions): Rules {
  const guards = namesIn(options, 'guard')
  const filter = options.filter || undefined
  return {
    filter,
    owns: testOf(filter),
    async rewrite(stored) {
      const result = await resultFor(change, stored)
      if (!result) return
      const after = without(storable(tableItem(layout, result), []), (name) => name === MARK)
      // Without its revision, an item would be upgraded again.
      if (REVISION in stored) after[REVISION] ??= stored[REVISION]
      return { after, guards, spareGuards: possibleAttributes(layout, stored) }
    },
  }
}

function picks(test: (stored: Item) => unknown, stored: Item): boolean {
  const answer = test(copyOf(without(stored, (name) => name === MARK)))
  // A promise would count as a yes, for the items of every entity.
  if (typeof Object(answer).then !== 'function') return !!answer
  Promise.resolve(answer).catch(() => {})
  return fail('INVALID_OPTIONS', 'owns returned a promise. Make it synchronous.')
}

function entityRules(model: Model, change: Change, options: EntityMigrateOptions): Rules {
  const { version, tag } = model
  const tags = tag ? [tag.attribute] : []
  const known = [...model.fields.map((field) => field.stored), ...model.makers.keys(), ...tags]
  const drop = namesIn(options, 'drop')
  for (const name of drop) {
    if (known.includes(name)) fail('INVALID_OPTIONS', `is written by ${model.name}. Take it out of drop.`, [name])
  }
  const guards = [
    ...namesIn(options, 'guard'),
    ...tags,
    ...(version ? [version.stored] : []),
    ...(model.revisions ? [REVISION] : []),
  ]
  const replaced = new Set([...known, ...drop])
  const filter = storedCondition(model, options.filter)
  const passes = testOf(filter)
  return {
    model,
    filter: model.revisions ? model.revisions.filtering(filter).onServer : filter,
    versioned: !!version,
    owns: (stored) => (options.owns ? picks(options.owns, stored) : owns(model, stored)),
    async rewrite(stored) {
      const old = readOldItem(model, stored)
      if (!passes(old.stored)) return
      const result = await resultFor((item) => change(item, copyOf(old.stored)), old.values)
      return (
        result && {
          ...rewriteItem(model, old, result, replaced),
          guards,
          spareGuards: possibleAttributes(model.layout, stored, model),
        }
      )
    },
  }
}

const isEntity = (target: AnyTable | AnyEntity): target is AnyEntity => '~model' in Object(target)

/**
 * Applies a function to each item of a table or an entity, once for each `name`, while the table is in use.
 * The function returns the new item, or `undefined` to leave it alone. A new primary key moves the item.
 * @example
 * await migrate(User, (user) => ({ ...user, email: user.email.toLowerCase() }), { name: 'lower-case-emails' })
 */
export const migrate: Migrate = async (target, userChange, userOptions) => {
  const change = userChange as Change
  const options: EntityMigrateOptions = userOptions === undefined ? { name: '' } : userOptions
  const [table, model] = isEntity(target) ? [target.table, target['~model']] : [target as AnyTable, undefined]
  if (!table?.['~layout'] || typeof change !== 'function') {
    fail('INVALID_OPTIONS', 'migrate needs a table or an entity, then a function from an item to its new form.')
  }
  checkOptions('migrate', options, model ? [...TABLE_OPTIONS, 'drop', 'owns'] : TABLE_OPTIONS)
  checkTypes(options, 'function', ['owns'])
  checkTypes(options, 'boolean', ['partialGuard'])
  const { name, partialGuard } = options
  checkName('migrate', name, MAX_RUN_NAME_BYTES)
  const rules = model ? entityRules(model, change, options) : tableRules(table['~layout'], change, options)
  return runJob({ ...rules, table, name, marks: true, partialGuard }, options)
}
