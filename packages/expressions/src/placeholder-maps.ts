import { interned } from './memory.js'
import type { Item } from './values/types.js'

export interface Ids {
  prefix: string
  /** Strings made once are hashed once, which makes them much faster as property names. */
  made: string[]
  /** An object with the first of `made`. While it lives, V8 reuses its layout and does not turn a large map into a hash. */
  layout?: Item
}

export const nameIds: Ids = { prefix: '#n', made: [] }
export const valueIds: Ids = { prefix: ':v', made: [] }

const REUSED_IDS = 1024
const LAID_OUT = 128
const SPELT_OUT = 10

/** The placeholder at a position, such as `:v3`. */
export const idAt = (ids: Ids, position: number): string => ids.made[position] ?? newId(ids, position)

function newId(ids: Ids, position: number): string {
  const { prefix, made } = ids
  while (made.length <= position && made.length < REUSED_IDS) {
    for (let i = 0; i < 16; i++) made.push(interned(prefix + made.length))
    if (made.length <= LAID_OUT) ids.layout = Object.fromEntries(made.map((id) => [id, id]))
  }
  return made[position] ?? prefix + position
}

// A property whose name is in the source is set five times as fast as one whose name is computed.

/** ExpressionAttributeNames, from what `#n0`, `#n1`… stand for. */
export function nameMap(list: readonly string[], count: number): Record<string, string> {
  const map: Item = {}
  if (count > 0) map['#n0'] = list[0]
  if (count > 1) map['#n1'] = list[1]
  if (count > 2) map['#n2'] = list[2]
  if (count > 3) map['#n3'] = list[3]
  if (count > 4) map['#n4'] = list[4]
  if (count > 5) map['#n5'] = list[5]
  if (count > 6) map['#n6'] = list[6]
  if (count > 7) map['#n7'] = list[7]
  if (count > 8) map['#n8'] = list[8]
  if (count > 9) map['#n9'] = list[9]
  for (let i = SPELT_OUT; i < count; i++) map[idAt(nameIds, i)] = list[i]
  return map
}

/** Puts the value at a position into ExpressionAttributeValues, and returns its placeholder. */
export function setValue(map: Item, position: number, value: unknown): string {
  // biome-ignore format: one line for each case
  switch (position) {
    case 0: map[':v0'] = value; return ':v0'
    case 1: map[':v1'] = value; return ':v1'
    case 2: map[':v2'] = value; return ':v2'
    case 3: map[':v3'] = value; return ':v3'
    case 4: map[':v4'] = value; return ':v4'
    case 5: map[':v5'] = value; return ':v5'
    case 6: map[':v6'] = value; return ':v6'
    case 7: map[':v7'] = value; return ':v7'
    case 8: map[':v8'] = value; return ':v8'
    case 9: map[':v9'] = value; return ':v9'
  }
  const id = idAt(valueIds, position)
  map[id] = value
  return id
}
