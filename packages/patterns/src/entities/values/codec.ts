import { fail } from '@dynaloom/expressions/internal/errors'
import { type Item, kindOf } from '@dynaloom/expressions/internal/values'
import { ttlSeconds } from '../../keys/common.js'
import { isDate, isoText } from '../../keys/part.js'
import { parseExactly, stringify } from './json.js'

/** Converts an attribute to and from what is stored. It is never given `undefined` or `null`. */
// biome-ignore lint/suspicious/noExplicitAny: where the user gives no type, it fits every type
export interface Codec<Value = any, Stored = any> {
  /** `key` is the item's primary key, as it is stored. Only the functions of `encrypted` are given it. */
  encode(value: Value, key?: Item): Stored
  decode(stored: Stored, key?: Item): Value
  /** Stored values sort as the values do, so ranges work on them. */
  ordered?: boolean
  /** Stored values cannot be compared at all, and the value must not show in a key. */
  opaque?: boolean
  /** No error may show the value, so what its schema says of it is withheld. */
  secret?: boolean
}

// These marks are on a codec's functions, so that they hold for a copy of it only as far as it has kept those.

/** True when a codec is to be given the item's key. Another function might take a second argument for something else. */
export const usesKey = ({ encode, decode }: Codec): boolean => '~usesKey' in encode || '~usesKey' in decode

/** The same conversions on numbers of any length, if the codec has them. */
export function exactOf({ encode, decode }: Codec): Codec | undefined {
  const [first, second] = [encode, decode].map((convert) => (convert as { '~exact'?: Codec })['~exact'])
  return first === second ? first : undefined
}

/** A copy of a codec whose functions have these marks. */
export const marked = <Value, Stored>(
  codec: Codec<Value, Stored>,
  marks: { '~exact': Codec; '~usesKey'?: true },
): Codec<Value, Stored> => ({
  ...codec,
  encode: Object.assign((value: Value, key?: Item) => codec.encode(value, key), marks),
  decode: Object.assign((stored: Stored, key?: Item) => codec.decode(stored, key), marks),
})

const refuse = (needs: string): never => fail('INVALID_VALUE', `The codec needs ${needs}.`)

const valid = (date: Date): Date => (isDate(date) && !Number.isNaN(date.getTime()) ? date : refuse('a valid date'))

const dates = <Stored>(kind: string, encode: (date: Date) => Stored, scale?: number): Codec<Date, Stored> => ({
  ordered: true,
  encode: (date) => encode(valid(date)),
  decode: (stored: unknown) =>
    kindOf(stored) === kind
      ? valid(new Date(scale ? Number(stored) * scale : `${stored}`))
      : refuse(`the stored type ${kind}`),
})

// A bound in a condition, or the sum of an increment, may be a number even where the attribute is a bigint.
const whole = (value: number | bigint): bigint =>
  typeof value === 'bigint' || Number.isSafeInteger(value) ? BigInt(value) : refuse('a whole number')

/** The codecs that come with dynaloom. Any object with `encode` and `decode` is one too. */
export const Codec = {
  /** A `Date` as ISO 8601 text in UTC. */
  isoDate: /* @__PURE__ */ dates('S', (date) => isoText(date, 'date')),
  /** A `Date` as epoch milliseconds. */
  epochDate: /* @__PURE__ */ dates('N', (date) => date.getTime(), 1),
  /** A `Date` as whole epoch seconds, for a time to live. */
  ttl: /* @__PURE__ */ dates('N', ttlSeconds, 1000),
  /** A `bigint` as a number. It is for `typed<bigint>()`, which alone would read a small one back as a `number`. */
  bigint: { ordered: true, encode: whole, decode: whole } as Codec<bigint, number | bigint>,
  /** A `Map` with string keys as a map. It is for `typed<Map<string, V>>()`, which alone would read back a plain object. */
  map: {
    encode: (value) =>
      value instanceof Map && [...value.keys()].every((key) => typeof key === 'string')
        ? Object.fromEntries(value)
        : refuse('a Map with string keys'),
    decode: (stored) => (kindOf(stored) === 'M' ? new Map(Object.entries(stored)) : refuse('the stored type M')),
    // biome-ignore lint/suspicious/noExplicitAny: it takes the user's value, of whichever type the attribute has
  } as Codec<Map<string, any>, Item>,
  /** A string behind a fixed prefix. */
  // biome-ignore lint/suspicious/noExplicitAny: it takes the user's value, of whichever type the attribute has
  prefix: (prefix: string): Codec<any, string> => ({
    ordered: true,
    encode: (text) => (typeof text === 'string' ? prefix + text : refuse('a string')),
    decode: (stored) => (stored.startsWith?.(prefix) ? stored.slice(prefix.length) : refuse(`the prefix ${prefix}`)),
  }),
  /** Any JSON data, such as an object of several fields, as one string. */
  // biome-ignore lint/suspicious/noExplicitAny: it takes the user's value, of whichever type the attribute has
  json: /* @__PURE__ */ marked<any, string>(
    { opaque: true, encode: (value) => stringify(value), decode: (text) => JSON.parse(text) },
    { '~exact': { encode: (value) => stringify(value, true), decode: parseExactly } },
  ),
}
