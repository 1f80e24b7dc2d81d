import { fail } from '@dynaloom/expressions/internal/errors'
import {
  assign,
  bytesOf,
  fromBase64,
  type Item,
  kindOf,
  mapValues,
  membersOf,
  readNumber,
  storable,
  TYPE_NAME,
} from '@dynaloom/expressions/internal/values'

// The SDKs' own converters disagree with each other and lose data, so both adapters use these.

function toAttributeValue(value: unknown): Item {
  if (Array.isArray(value)) return { L: value.map(toAttributeValue) }
  switch (kindOf(value)) {
    case 'S':
      return { S: value }
    case 'N':
      return { N: String(value) }
    case 'BOOL':
      return { BOOL: value }
    case 'B':
      return { B: value }
    case 'M':
      return { M: mapValues(value as Item, toAttributeValue) }
    case 'SET': {
      const members = membersOf(value)
      const kind = kindOf(members[0])
      return { [`${kind}S`]: kind === 'N' ? members.map(String) : members }
    }
    default:
      return { NULL: true }
  }
}

/** An item as DynamoDB's AttributeValues. Throws, naming the path, on a value that cannot be stored. */
export function marshall(item: object): Item {
  if (kindOf(item) !== 'M') fail('INVALID_VALUE', 'An item or a key must be an object of attributes.')
  return mapValues(storable(item, []), toAttributeValue)
}

export const isNumberText = (text: unknown): boolean =>
  typeof text === 'string' && /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d{1,3})?$/i.test(text)
const isBase64 = (text: unknown): boolean =>
  typeof text === 'string' && text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text)

// Copied, because the SDKs return Buffers and views into a shared pool. In errors and stream records it is base64.
const readBytes = (bytes: string | Uint8Array): Uint8Array =>
  typeof bytes === 'string' ? fromBase64(bytes) : new Uint8Array(bytesOf(bytes))

function fromAttributeValue(value: Item, name: string): unknown {
  if (typeof value?.S === 'string') return value.S
  if (isNumberText(value?.N)) return readNumber(value.N)
  if (typeof value?.BOOL === 'boolean') return value.BOOL
  if (value?.M) return unmarshall(value.M)
  if (Array.isArray(value?.L)) return value.L.map((element: Item) => fromAttributeValue(element, name))
  if (value?.NULL) return null
  if (kindOf(value?.B) === 'B' || isBase64(value?.B)) return readBytes(value.B)
  // Step Functions spells the longer names in its own way: Bool, Nul, Ss, Ns and Bs.
  if (typeof value?.Bool === 'boolean') return value.Bool
  if (value?.Nul === true) return null
  for (const type of ['S', 'N', 'B']) {
    const members = value?.[`${type}S`] ?? value?.[`${type}s`]
    if (Array.isArray(members)) return new Set(members.map((member) => fromAttributeValue({ [type]: member }, name)))
  }
  return fail('INVALID_VALUE', 'is not an AttributeValue such as { S: "text" }. Unmarshall an item only once.', [name])
}

// In a `for…in` loop V8 makes this check free, which it does not do for `Object.hasOwn`.
const isOwn = Object.prototype.hasOwnProperty

/** An item from DynamoDB's AttributeValues, such as the `NewImage` of a stream record. No digit is lost. */
export function unmarshall<T = Item>(attributes: Item): T {
  if (typeof attributes !== 'object' || !attributes) fail('INVALID_VALUE', 'unmarshall needs an object of attributes.')
  const item = {}
  // No attribute has an empty name. It is how client-v3 gets the name __proto__ past its SDK.
  for (const name in attributes) {
    if (isOwn.call(attributes, name)) assign(item, name || '__proto__', fromAttributeValue(attributes[name], name))
  }
  // SDK v2 parses with plain assignment, which turns an attribute named __proto__ into the prototype.
  const prototype = Object.getPrototypeOf(attributes)
  if (prototype !== Object.prototype && prototype && Object.keys(prototype).some((key) => TYPE_NAME.test(key))) {
    assign(item, '__proto__', fromAttributeValue(prototype, '__proto__'))
  }
  return item as T
}
