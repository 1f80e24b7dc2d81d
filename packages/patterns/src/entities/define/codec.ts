import { fail, kindOf } from '@dynaloom/expressions/internal'
import { ttlSeconds } from '../../keys/common.js'
import { isDate, isoText } from '../../keys/part.js'

/** Converts an attribute to and from what is stored. It is never given `undefined` or `null`. */
export interface Codec<Value = any, Stored = any> {
  encode(value: Value): Stored
  decode(stored: Stored): Value
  /** Stored values sort as the values do, so ranges work on them. */
  ordered?: boolean
  /** Stored values cannot be compared at all, and the value must not show in a key. */
  opaque?: boolean
  /** No error may show the value, so what its schema says of it is withheld. */
  secret?: boolean
}

const refuse = (needs: string): never => fail('INVALID_VALUE', `The codec needs ${needs}.`)

const valid = (date: Date): Date => (isDate(date) && !Number.isNaN(date.getTime()) ? date : refuse('a valid date'))

const dates = <Stored>(kind: string, encode: (date: Date) => Stored, scale?: number): Codec<Date, Stored> => ({
  ordered: true,
  encode: (date) => encode(valid(date)),
  decode: (stored: any) =>
    kindOf(stored) === kind ? valid(new Date(scale ? stored * scale : stored)) : refuse(`the stored type ${kind}`),
})

// JSON.stringify would turn a date into text, a set into {} and NaN into null without a word.
function onlyJson(this: any, name: string, value: unknown): unknown {
  const given = this[name]
  const plain = kindOf(given) === 'M' ? !(given instanceof Map) : /^(S|L|BOOL|NULL)$/.test(`${kindOf(given)}`)
  const skipped = given === undefined && !Array.isArray(this)
  return plain || skipped || Number.isFinite(given) ? value : refuse(`JSON data, which "${name}" is not`)
}

/** The codecs that come with dynaloom. Any object with `encode` and `decode` is one too. */
export const Codec = {
  /** A `Date` as ISO 8601 text in UTC. */
  isoDate: /* @__PURE__ */ dates('S', (date) => isoText(date, 'date')),
  /** A `Date` as epoch milliseconds. */
  epochDate: /* @__PURE__ */ dates('N', (date) => date.getTime(), 1),
  /** A `Date` as whole epoch seconds, for a time to live. */
  ttl: /* @__PURE__ */ dates('N', ttlSeconds, 1000),
  /** A string behind a fixed prefix. */
  prefix: (prefix: string): Codec<any, string> => ({
    ordered: true,
    encode: (text) => (typeof text === 'string' ? prefix + text : refuse('a string')),
    decode: (stored) => (stored.startsWith?.(prefix) ? stored.slice(prefix.length) : refuse(`the prefix ${prefix}`)),
  }),
  /** Any JSON data, such as an object of several fields, as one string. */
  json: {
    opaque: true,
    encode: (value) => JSON.stringify(value, onlyJson),
    decode: (text) => JSON.parse(text),
  } as Codec<any, string>,
}
