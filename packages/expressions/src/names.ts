import { interned, type Step, takeRoom } from './memory.js'
import { isName, parsePath } from './paths/parse.js'
import { idAt, nameIds, nameMap } from './placeholder-maps.js'

/** The use of a name, after the uses that lead to it. The request has then named the first `count` of `names`. */
interface Use extends Step<Use> {
  name: string
  id: string
  names: readonly string[]
  count: number
}

/** The names of one request, as they are handed out. */
export interface Naming {
  /** Its last use of a name, for as long as all of its uses are remembered. */
  use: Use | undefined
  /** What `#n0`, `#n1`… stand for, once `use` cannot tell. Remembered uses share it, so it may only grow. */
  names: string[] | undefined
  /** The placeholder of each name, when a search of `names` would be slow or would miss a hand-written one. */
  index: Map<string, string> | undefined
  /** The placeholders of hand-written expressions. */
  takenNames: Record<string, string> | undefined
}

export const NO_USE: Use = { name: '', id: '', names: [], count: 0, next: undefined, other: undefined }
const uses = { steps: 0 }
const KEPT_NAMES = 512
const SEARCHED_NAMES = 24

/** The placeholder of a name, such as `#n0`. */
export const nameId = (naming: Naming, name: string): string => {
  for (let known = naming.use?.next; known !== undefined; known = known.other) {
    if (known.name === name) {
      naming.use = known
      return known.id
    }
  }
  return newUse(naming, name)
}

function newUse(naming: Naming, name: string): string {
  if (!isName(name)) parsePath([name])
  const { use } = naming
  const kept = use && use.count < KEPT_NAMES && takeRoom(uses, use, name)
  // A name that was cut from a long string could keep all of that string in memory.
  if (kept) name = interned(name)
  // A list is not this request's to add to when another made it, or when it would make a remembered one hold more.
  if (use && !(kept && naming.names === use.names)) {
    naming.names = use.names.slice(0, use.count)
    naming.index = undefined
  }
  const names = naming.names as string[]
  const id = naming.index || names.length >= SEARCHED_NAMES ? lookUp(naming, names, name) : search(names, name)
  if (kept) use.next = { name, id, names, count: names.length, next: undefined, other: use.next }
  naming.use = kept ? use.next : undefined
  return id
}

function search(names: string[], name: string): string {
  let position = 0
  while (position < names.length && names[position] !== name) position++
  names[position] = name
  return idAt(nameIds, position)
}

function lookUp(naming: Naming, names: string[], name: string): string {
  naming.index ??= new Map(names.map((known, i) => [known, idAt(nameIds, i)]))
  let id = naming.index.get(name)
  while (!id) {
    const next = idAt(nameIds, names.length)
    const taken = naming.takenNames?.[next]
    names.push(taken ?? name)
    if (taken !== undefined) continue
    id = next
    naming.index.set(name, id)
  }
  return id
}

/** Makes a request keep clear of hand-written placeholders, and use them for the names that they stand for. */
export function takeNames(naming: Naming, taken: Record<string, string>): void {
  naming.use = undefined
  naming.names = []
  naming.index = new Map(Object.entries(taken).map(([id, name]) => [name, id]))
  naming.takenNames = taken
}

/** ExpressionAttributeNames for the names that were handed out, if there are any. */
export function namesGiven({ use, names }: Naming): Record<string, string> | undefined {
  const list = use ? use.names : (names as string[])
  const count = use ? use.count : list.length
  return count > 0 ? nameMap(list, count) : undefined
}
