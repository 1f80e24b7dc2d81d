import { checkOptions } from '@dynaloom/expressions/internal/errors'
import type { Item } from '@dynaloom/expressions/internal/values'
import type { Model } from '../entities/define/model.js'
import type { AnyEntity } from '../entities/types.js'
import { refuseDefinition } from '../tables/layout.js'
import { modelFor } from './partition.js'
import { type Link, matchLinks } from './shared-parts.js'
import type { Child, ChildOptions, Joined, Pairs, ParentOptions, Relation, Relations } from './types.js'

/** The options of any relation, as the code sees them: without the types of the items. */
interface RelationOptions {
  with?: Relations
  match?:
    | 'entity'
    | 'position'
    | readonly string[]
    | Record<string, string>
    | ((child: unknown, parent: unknown) => boolean)
  sort?: (a: unknown, b: unknown) => number
  extract?: (item: unknown) => unknown
  key?: (child: unknown) => Item | undefined
}

const CHILD_OPTIONS = ['with', 'match', 'sort', 'extract']

function relation<Result, Input, E extends AnyEntity>(
  kind: Relation['kind'],
  entity: E,
  options: { [Name in keyof RelationOptions]?: unknown } = {},
  known = CHILD_OPTIONS,
): Relation<Result, Input, E> {
  modelFor(entity)
  checkOptions('a relation', options, known)
  const wrong = (['sort', 'extract', 'key'] as const).find(
    (name) => options[name] != null && typeof options[name] !== 'function',
  )
  if (wrong) refuseDefinition(`The ${wrong} of a relation must be a function.`)
  return { kind, entity, options }
}

type None = Record<never, never>

/** The children of an item that are in its partition. */
export const hasMany = <
  E extends AnyEntity,
  R extends Relations = None,
  Extracted = Joined<E, R>,
  M extends Pairs<E> = Pairs<E>,
>(
  entity: E,
  options?: ChildOptions<E, R, Extracted, M>,
): Relation<NoInfer<Extracted>[], readonly Child<E, NoInfer<R>, NoInfer<M>>[], E> => relation('many', entity, options)

/** At most one child in the item's partition. With `sort`, the first of any number. */
export const hasOne = <
  E extends AnyEntity,
  R extends Relations = None,
  Extracted = Joined<E, R>,
  M extends Pairs<E> = Pairs<E>,
>(
  entity: E,
  options?: ChildOptions<E, R, Extracted, M>,
): Relation<NoInfer<Extracted> | undefined, Child<E, NoInfer<R>, NoInfer<M>>, E> => relation('one', entity, options)

/** The item's parent, which is read by its key and may be in any partition. */
export const belongsTo = <E extends AnyEntity, R extends Relations = None, Extracted = Joined<E, R>>(
  entity: E,
  options?: ParentOptions<E, R, Extracted>,
): Relation<NoInfer<Extracted> | undefined, never, E> => relation('parent', entity, options, ['with', 'key', 'extract'])

/** A relation in its place in a shape. */
export interface Node extends Relation {
  name: string
  model: Model
  options: RelationOptions
  below: Node[]
}

/** `single` says that the node stands for one item, whose children need no rule to find it. */
export function nodeOf(name: string, given: Relation, single = true): Node {
  const model = modelFor(given.entity)
  const below = Object.entries<Relation>(given.options.with ?? {}).map(([field, child]) => {
    if (!child?.kind) refuseDefinition('must be a relation from hasMany, hasOne or belongsTo.', field)
    if (model.byName.has(field) || model.computed.some(([taken]) => taken === field)) {
      refuseDefinition(`is an attribute of ${model.name}. Give the relation another name.`, field)
    }
    if (child.kind !== 'parent') checkChild(field, given, child, single)
    return nodeOf(field, child, single && child.kind === 'one' && !child.options.sort)
  })
  return { ...given, name, model, below }
}

function checkChild(field: string, parent: Relation, child: Relation, single: boolean): void {
  if (parent.kind === 'parent') refuseDefinition('is below belongsTo, where only belongsTo can be.', field)
  const { match = single && 'entity' } = child.options
  const links = matchLinks(match)
  const exists = ([own, source]: Link): boolean =>
    modelFor(child.entity).byName.has(own) && modelFor(parent.entity).byName.has(source)
  if (
    !(links
      ? links.length > 0 && links.every(exists)
      : typeof match === 'function' || /^(entity|position)$/.test(match))
  ) {
    refuseDefinition(
      "needs a match that tells its parent: 'position', attributes that both have, { childAttribute: 'parentAttribute' }, or a function.",
      field,
    )
  }
}

/** The node and those below it that are in its partition. */
export const family = (node: Node): Node[] => [
  node,
  ...node.below.filter(({ kind }) => kind !== 'parent').flatMap(family),
]
