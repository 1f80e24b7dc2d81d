import { checkOptions, fail } from '@dynaloom/expressions/internal/errors'
import type { Segment } from '@dynaloom/expressions/internal/paths'
import { assign, type Item, kindOf, own } from '@dynaloom/expressions/internal/values'
import { refuseDefinition } from '../../tables/layout.js'
import { type Codec, exactOf, marked, usesKey } from './codec.js'
import { storedMembers } from './same.js'

/** How one place inside an attribute is stored. */
export interface Part {
  storedAs?: string | undefined
  codec?: Codec | undefined
  members?: Readonly<Record<string, Part | undefined>> | undefined
  /** For the elements of a list or a set, and for the members that are not named. */
  each?: Part | undefined
}

export const partAt = (part: Part | undefined, segment: Segment): Part | undefined =>
  own(part?.members ?? {}, segment) ?? part?.each

const partsIn = ({ members = {}, each }: Part): Part[] =>
  [...Object.values(members), each].filter((part) => part !== undefined)

const codecsIn = (part: Part): Codec[] => (part.codec ? [part.codec] : partsIn(part).flatMap(codecsIn))

/** The stored name of each member that has another. */
const renamed = ({ members = {} }: Part): Map<string, string> =>
  new Map(Object.entries(members).flatMap(([name, part]) => (part?.storedAs ? [[name, part.storedAs]] : [])))

export function checkPart(part: Part): void {
  const { codec, members = {}, each } = part
  if (codec && (typeof codec.encode !== 'function' || typeof codec.decode !== 'function')) {
    refuseDefinition("A codec's encode and decode must be functions.")
  }
  if (kindOf(members) !== 'M') refuseDefinition('members must be an object of options, by name.')
  if (codec && partsIn(part).length > 0) refuseDefinition('A codec stores the whole value. Leave out members and each.')
  const names = Object.entries(members).map(([name, member]) => member?.storedAs ?? name)
  if (
    each?.storedAs !== undefined ||
    names.some((name, i) => !name || typeof name !== 'string' || names.indexOf(name) < i)
  ) {
    refuseDefinition('Give storedAs only to members, and to each a name of its own.')
  }
  for (const inner of partsIn(part)) {
    checkOptions('a member', inner ?? null, ['storedAs', 'codec', 'members', 'each'])
    checkPart(inner)
  }
}

type Convert = (value: unknown, key?: Item) => unknown

function converter(part: Part | undefined, way: 'encode' | 'decode', exactly: boolean): Convert {
  if (!part) return (value) => value
  if (part.codec) {
    const codec = (exactly && exactOf(part.codec)) || part.codec
    const keyed = usesKey(part.codec)
    return (value, key) => {
      if (value == null) return value
      return keyed ? codec[way](value, key) : codec[way](value)
    }
  }
  const each = converter(part.each, way, exactly)
  const members = new Map(
    Object.entries(part.members ?? {}).map(([name, inner]) => [name, converter(inner, way, exactly)]),
  )
  const encodes = way === 'encode'
  const pairs = [...renamed(part)]
  const newNames = new Map(encodes ? pairs : pairs.map(([name, stored]) => [stored, name]))
  const taken = new Set(newNames.values())
  const fitsList = part.each || [...members.keys()].every((name) => /^\d+$/.test(name))
  return (value, key) => {
    if (Array.isArray(value)) {
      if (encodes && !fitsList && value.length > 0) {
        fail('INVALID_DEFINITION', 'It is a list. Give the options of its elements as each.')
      }
      return value.map((element, i) => (members.get(`${i}`) ?? each)(element, key))
    }
    if (value instanceof Set) return new Set([...value].map((element) => each(element, key)))
    const source = storedMembers(value)
    if (!source) return value
    const result = {}
    for (const [name, member] of Object.entries(source)) {
      const newName = newNames.get(name) ?? name
      const convert = members.get(encodes ? name : newName) ?? each
      // If `title` is stored as `t`, a write refuses a member named `t`, and a read leaves out a stored `title`.
      if (newNames.has(name) || !taken.has(name)) assign(result, newName, convert(member, key))
      else if (encodes) fail('INVALID_VALUE', `"${name}" is the stored name of another member. Rename one.`)
    }
    return result
  }
}

const codecs = new WeakMap<Part, Codec>()

/** The codec of a place: its own, or one that converts the places inside it and leaves the rest as it is. */
export function codecOf(part: Part): Codec {
  let codec = part.codec ?? codecs.get(part)
  if (codec) return codec
  const inner = codecsIn(part)
  const [rounding, exact] = [false, true].map(
    (exactly): Codec => ({
      encode: converter(part, 'encode', exactly),
      decode: converter(part, 'decode', exactly),
      opaque: inner.some(({ opaque }) => opaque),
      secret: inner.some(({ secret }) => secret),
    }),
  )
  codec = marked(rounding, { '~exact': exact, ...(inner.some(usesKey) && { '~usesKey': true }) })
  codecs.set(part, codec)
  return codec
}

/** True when a place is given its content, in which dates are text. The codecs of users are given the schema's values. */
export const takesContent = ({ codec }: Part = {}): boolean => !codec || (!!exactOf(codec) && !codec.secret)
