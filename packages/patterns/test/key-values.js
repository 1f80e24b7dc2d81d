// Generators of awkward key parts, and their order, worked out without the library.
import { ExactNumber } from '@dynaloom/expressions'
import fc from 'fast-check'

// Separators, their neighbours and escapes, and characters on which UTF-16 and UTF-8 order disagree.
const CHARACTERS = [...'ab #"$!-,/0\0\uffff\ue000\ud7ff😀']

const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 3 })

export const text = textOf([...CHARACTERS, '\u{10fffe}', '\u{10ffff}'])
/** Without U+10FFFF, which only an escaped or packed part may hold. */
export const plainText = textOf([...CHARACTERS, '\u{10fffe}'])

const digits = fc.oneof(fc.bigInt(-200n, 200n), fc.bigInt(1n - 10n ** 38n, 10n ** 38n - 1n))
const exponent = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -129, max: 87 }))
export const number = fc.oneof(
  fc.integer({ min: -12, max: 12 }),
  fc.tuple(digits, exponent).map(([whole, power]) => new ExactNumber(`${whole}e${power}`)),
)
export const date = fc.oneof(
  fc.integer({ min: -3, max: 3 }).map((ms) => new Date(ms)),
  fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31T23:59:59.999Z'), noInvalidDate: true }),
)
export const bytes = fc
  .array(fc.constantFrom(0, 9, 10, 35, 127, 128, 255), { maxLength: 3 })
  .map((list) => Uint8Array.from(list))

function scaled(value) {
  const [whole, fraction = ''] = new ExactNumber(value instanceof Date ? +value : `${value}`).value.split('.')
  return BigInt(whole + fraction.padEnd(170, '0'))
}

const rank = (value) => (value instanceof Uint8Array ? 0 : typeof value === 'string' ? 2 : 1)

/** -1, 0 or 1. Strings by their UTF-8 bytes, and lists member by member. */
export function compare(a, b) {
  if (Array.isArray(a)) {
    const orders = a.slice(0, b.length).map((member, i) => compare(member, b[i]))
    return orders.find(Boolean) ?? Math.sign(a.length - b.length)
  }
  if (rank(a) !== rank(b)) return Math.sign(rank(a) - rank(b))
  if (rank(a) !== 1) return Buffer.compare(Buffer.from(a), Buffer.from(b))
  return Math.sign(Number(scaled(a) - scaled(b)))
}

/** What each `KeyCondition` means. */
export const MEANINGS = {
  eq: (value, bound) => compare(value, bound) === 0,
  lt: (value, bound) => compare(value, bound) < 0,
  le: (value, bound) => compare(value, bound) <= 0,
  gt: (value, bound) => compare(value, bound) > 0,
  ge: (value, bound) => compare(value, bound) >= 0,
  between: (value, from, to) => compare(value, from) >= 0 && compare(value, to) <= 0,
  beginsWith: (value, prefix) => value.startsWith(prefix),
}

const whole = fc.oneof(fc.nat(12), fc.nat(999))
const noDash = plainText.map((value) => value.replaceAll('-', '+'))

/** Each encoding of a part `a`, the values it takes, and the literal that can follow it. */
export const ENCODINGS = [
  { slot: '{a}', values: text, after: '#' },
  { slot: '{a}', values: text, after: '-x-' },
  { slot: '{a}', values: noDash, after: '-', options: { escape: false } },
  { slot: '{a:ordered}', values: plainText, after: '#', direction: 1 },
  { slot: '{a:pad(3)}', values: whole, after: '', direction: 1 },
  { slot: '{a:pad(3):reversed}', values: whole, after: '#', direction: -1 },
  { slot: '{a:sortable}', values: number, after: '#', direction: 1 },
  { slot: '{a:sortable:reversed}', values: number, after: '#', direction: -1 },
  { slot: '{a:date}', values: date, after: '/', direction: 1 },
  { slot: '{a:date:reversed}', values: date, after: '', direction: -1 },
]

/** The name of a `KeyCondition` and its bounds, from these values. */
export const rangeFrom = (values) =>
  fc
    .tuple(fc.constantFrom(...Object.keys(MEANINGS)), values, values)
    .filter(([operator, from]) => operator !== 'beginsWith' || typeof from === 'string' || Array.isArray(from))
    .map(([operator, ...bounds]) => [operator, ...(operator === 'between' ? bounds.sort(compare) : [bounds[0]])])
