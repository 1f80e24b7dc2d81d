import { fail } from '@dynaloom/expressions/internal/errors'
import { assign, type Item, keyId } from '@dynaloom/expressions/internal/values'
import { attributeOf, fieldNamed } from '../entities/define/fields.js'
import type { Model } from '../entities/define/model.js'
import { valuesIn } from '../entities/format.js'
import { parseKey } from '../entities/parse.js'
import { entityGetPlan } from '../entities/read/get.js'
import type { EntityReadOptions } from '../entities/read/options.js'
import { partText } from '../keys/part.js'
import { batchGet } from '../tables/batches.js'
import { CALL_OPTIONS, clientOptions, noted, resultOf } from '../tables/plan.js'
import { itemOf, type Stored } from './partition.js'
import type { Node } from './relations.js'
import { matchLinks, partitionLinks } from './shared-parts.js'

/** An item at one node of a shape. Each node has its own copy, since relations are added to it. */
interface Row {
  item: unknown
  stored: Item
  position: number
}

export const isRead = ({ item }: Row): boolean => item !== undefined

/** What a relation gives for the children that matched. */
export function related({ kind, name, options: { sort, extract } }: Node, children: unknown[]): unknown {
  if (kind === 'one' && children.length > 1 && !sort) {
    fail('AMBIGUOUS_MATCH', `matches ${children.length} items. Use hasMany, a narrower match, or a sort.`, [name])
  }
  const kept = (sort ? [...children].sort(sort) : children).slice(0, kind === 'many' ? undefined : 1)
  const results = extract ? kept.map((child) => extract(child)) : kept
  return kind === 'many' ? results : results[0]
}

/** The children of each parent, by the parent's place in `parents`. */
function matching(above: Node, parents: Row[], node: Node, children: Row[]): Row[][] {
  const { match = 'entity' } = node.options
  if (typeof match === 'function')
    return parents.map((parent) =>
      children.filter((child) => isRead(child) && isRead(parent) && match(child.item, parent.item)),
    )
  if (match === 'entity') {
    if (parents.length > 1 && children.length > 0 && !node.options.match) {
      fail('AMBIGUOUS_MATCH', `could belong to any of ${parents.length} items. Give it a match.`, [node.name])
    }
    return parents.map(() => children)
  }
  if (match === 'position') {
    const groups: Row[][] = parents.map(() => [])
    let at = -1
    for (const child of children) {
      while (parents[at + 1]?.position < child.position) at++
      groups[at]?.push(child)
    }
    return groups
  }
  const links = matchLinks(match) ?? []
  const [own, sources] = [links.map(([name]) => name), links.map(([, name]) => name)]
  const idOf = ({ model }: Node, names: string[], { item, stored }: Row): string | undefined => {
    const fields = names.map((name) => fieldNamed(model, name))
    const values = valuesIn(
      model,
      stored,
      item === undefined && 'lenient',
      new Map(fields.map((field) => [field, true])),
    )
    const parts = names.map((name) => attributeOf(values, name))
    if (parts.some((part: unknown) => part == null)) return
    return keyId(
      parts.map((part: unknown) => (part instanceof Date ? partText(part, '') : part)),
      Object.keys(parts),
    )
  }
  const groups = new Map<string | undefined, Row[]>()
  for (const child of children) {
    const id = idOf(node, own, child)
    if (id !== undefined && !groups.get(id)?.push(child)) groups.set(id, [child])
  }
  return parents.map((parent) => groups.get(idOf(above, sources, parent)) ?? [])
}

/** A child's values, with those of its partition key also under the parent's names, where it has no such attribute. */
function foreignKey(child: Model, parent: Model, stored: Item): Item {
  const values = valuesIn(child, stored, false)
  for (const [name, parentName] of partitionLinks(parent.layout.primary, parent, child)) {
    if (!child.byName.has(parentName)) assign(values, parentName, attributeOf(values, name))
  }
  return values
}

/** Reads the parent of each row, once for each key. */
async function parentsOf(
  above: Node,
  rows: Row[],
  node: Node,
  options: EntityReadOptions,
): Promise<(Row | undefined)[]> {
  const { model } = node
  const keys = rows.map(({ item, stored }) => {
    const key = node.options.key ? node.options.key(item) : foreignKey(above.model, model, stored)
    if (!key) return undefined
    // A child without the attributes that name its parent has none.
    const lacking = (name: string): boolean => above.model.byName.has(name) && attributeOf(key, name) == null
    return node.options.key || !model.primary.some(({ from }) => from?.some(lacking)) ? key : undefined
  })
  const ids = keys.map((key) => key && keyId(parseKey(model, key).Key, model.layout.primary.keys))
  const distinct = new Map(ids.flatMap((id, i) => (id ? [[id, keys[i]]] : [])))
  const plans = [...distinct.values()].map((key) => {
    const plan = entityGetPlan(model, key, {
      validate: options.validate,
      skipExpired: options.skipExpired,
      onInvalid: options.onInvalid ?? model.onInvalid,
    })
    const result = (stored: Item | undefined): unknown => {
      const item = resultOf(plan, stored)
      return item && { item, stored, position: 0 }
    }
    return noted({ ...plan }, { result })
  })
  const settings = clientOptions(options, undefined, [...CALL_OPTIONS, 'consistent'])
  const found = (await batchGet(node.entity.table, model.layout, plans, settings, model.name)) as (Row | undefined)[]
  const parents = found.filter((row) => row !== undefined)
  await join(node, parents, new Set(parents), [], options)
  const byId = new Map([...distinct.keys()].map((id, i) => [id, found[i]]))
  return ids.map((id) => (id === undefined ? id : byId.get(id)))
}

export const rowsOf = ({ model }: Node, members: Stored[], options: EntityReadOptions): Row[] =>
  members.flatMap((member, position) =>
    member.model === model ? [{ item: itemOf(member, options), stored: member.stored, position }] : [],
  )

/** Gives the `wanted` rows of a node their relations. The other rows only help to tell whose a child is. */
export async function join(
  above: Node,
  rows: Row[],
  wanted: Set<Row>,
  members: Stored[],
  options: EntityReadOptions,
): Promise<void> {
  // A row that could not be read is never wanted, but it still keeps its children from another parent.
  const kept = rows.filter((row) => wanted.has(row))
  for (const node of kept.length > 0 ? above.below : []) {
    let groups: Row[][]
    if (node.kind === 'parent') groups = (await parentsOf(above, kept, node, options)).map((row) => (row ? [row] : []))
    else {
      const children = rowsOf(node, members, options)
      groups = matching(above, rows, node, children)
        .filter((_, i) => wanted.has(rows[i]))
        .map((group) => group.filter(isRead))
      await join(node, children, new Set(groups.flat()), members, options)
    }
    for (const [i, { item }] of kept.entries()) {
      const children = groups[i].map((row) => row.item)
      assign(item as Item, node.name, related(node, children))
    }
  }
}
