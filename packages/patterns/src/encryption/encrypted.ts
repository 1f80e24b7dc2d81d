import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto'
import { checkOptions, checkTypes, fail } from '@dynaloom/expressions/internal/errors'
import {
  bytesOf,
  type Decimal,
  decimalText,
  type Item,
  joinBytes,
  kindOf,
  toDecimal,
} from '@dynaloom/expressions/internal/values'
import { type Codec, marked } from '../entities/values/codec.js'
import { isWellFormed } from '../keys/part.js'
import { readPayload, textOf, utf8, writePayload } from './payload.js'

// These values stay in users' tables, so the format is fixed: see docs/formats.md.
const MARK = [0x44, 0x4c, 0x45]
/** Under the second version, the item's primary key is part of the additional data. */
const UNBOUND = 1
const BOUND = 2
const ID_AT = MARK.length + 2
const KEY_BYTES = 32
const NONCE_BYTES = 12
const TAG_BYTES = 16
const KEY_ID = /^[\w.-]{1,32}$/

/** The argument of `encrypted`. */
export interface EncryptionOptions {
  /** Keys of 32 random bytes, by id. Each decrypts. An id is stored, in the clear, with every value. */
  keys: Readonly<Record<string, Uint8Array>>
  /** The id of the key that encrypts. */
  currentKey: string
  /** Text such as `'User.ssn'`. It is not stored, and a value decrypts only under the context that encrypted it. */
  context?: string | undefined
  /** Binds each value that is written to its item's primary key, so that it does not decrypt in another item. */
  bindToItem?: boolean | undefined
}

const refuseOptions = (message: string): never => fail('INVALID_OPTIONS', message)
const refuseStored = (message: string): never => fail('DECRYPTION_FAILED', message)

// A key may have been passed where its id belongs, so these messages show no id that is not well formed.
function keyRing(keys: EncryptionOptions['keys']): Map<string, Uint8Array> {
  if (kindOf(keys) !== 'M' || keys instanceof Map) refuseOptions('keys must be an object of keys by id.')
  return new Map(
    Object.entries(keys).map(([id, key]) => {
      if (!KEY_ID.test(id)) refuseOptions('A key id must be 1 to 32 of A-Z, a-z, 0-9, "_", "." and "-".')
      if (kindOf(key) !== 'B' || key.byteLength !== KEY_BYTES) {
        refuseOptions(
          `The key "${id}" must be ${KEY_BYTES} random bytes. Decode text with Buffer.from(text, 'base64').`,
        )
      }
      return [id, new Uint8Array(bytesOf(key))]
    }),
  )
}

/** An item's primary key as a payload: the list of its values in the order of their names, with each number as text. */
function keyBytes(key: Item | undefined): Uint8Array {
  if (kindOf(key) !== 'M')
    refuseStored("The value is bound to its item. Pass the item's primary key as the second argument.")
  const values = Object.keys(key as Item)
    .sort()
    .map((name) => key?.[name])
  return writePayload(values.map((value) => (kindOf(value) === 'N' ? decimalText(toDecimal(value) as Decimal) : value)))
}

/** The parts of a stored value. */
function partsOf(stored: Uint8Array) {
  const bytes = kindOf(stored) === 'B' ? bytesOf(stored) : new Uint8Array()
  if (!MARK.every((byte, i) => bytes[i] === byte)) {
    refuseStored('The value is not encrypted. Encrypt values that were stored before the codec was added.')
  }
  const nonceAt = ID_AT + bytes[ID_AT - 1]
  const bodyAt = nonceAt + NONCE_BYTES
  const id = textOf(bytes.subarray(ID_AT, nonceAt))
  if (![UNBOUND, BOUND].includes(bytes[MARK.length]) || !KEY_ID.test(id) || bytes.length <= bodyAt + TAG_BYTES) {
    refuseStored('The encrypted value is damaged, or is in the format of a later release.')
  }
  return {
    id,
    header: bytes.subarray(0, nonceAt),
    nonce: bytes.subarray(nonceAt, bodyAt),
    body: bytes.subarray(bodyAt, -TAG_BYTES),
    tag: bytes.subarray(-TAG_BYTES),
  }
}

/**
 * A codec that stores an attribute under AES-256-GCM. It takes every type that DynamoDB has, and dates.
 * @example
 * const ssn = attribute(z.string(), { codec: encrypted({ keys: { k1: secretKey }, currentKey: 'k1' }) })
 */
// biome-ignore lint/suspicious/noExplicitAny: it takes the user's value, of whichever type the attribute has
export function encrypted(options: EncryptionOptions): Codec<any, Uint8Array> {
  checkOptions('encrypted', options ?? null, ['keys', 'currentKey', 'context', 'bindToItem'])
  checkTypes(options, 'boolean', ['bindToItem'])
  const { currentKey, context = '' } = options
  const keys = keyRing(options.keys)
  const current = keys.get(currentKey) ?? refuseOptions('currentKey must be the id of one of keys.')
  if (typeof context !== 'string' || !isWellFormed(context)) refuseOptions('context must be a well-formed string.')
  const currentHeader = Uint8Array.of(
    ...MARK,
    options.bindToItem ? BOUND : UNBOUND,
    currentKey.length,
    ...utf8(currentKey),
  )
  // A header and a key give their own lengths, so no others join into the same bytes.
  const additionalData = (header: Uint8Array, itemKey: Item | undefined): Uint8Array =>
    joinBytes([header, ...(header[MARK.length] === BOUND ? [keyBytes(itemKey)] : []), utf8(context)])

  const codec: Codec<unknown, Uint8Array> = {
    opaque: true,
    secret: true,
    encode(value, itemKey) {
      const nonce = randomBytes(NONCE_BYTES)
      const cipher = createCipheriv('aes-256-gcm', current, nonce)
      cipher.setAAD(additionalData(currentHeader, itemKey))
      return joinBytes([currentHeader, nonce, cipher.update(writePayload(value)), cipher.final(), cipher.getAuthTag()])
    },
    decode(stored, itemKey) {
      const { id, header, nonce, body, tag } = partsOf(stored)
      const key = keys.get(id) ?? refuseStored(`The value was encrypted with the key "${id}". Add that key to keys.`)
      const decipher = createDecipheriv('aes-256-gcm', key, nonce)
      decipher.setAAD(additionalData(header, itemKey))
      decipher.setAuthTag(tag)
      try {
        // `final` checks the tag, so nothing is parsed before it is known to be authentic.
        return readPayload(joinBytes([decipher.update(body), decipher.final()]))
      } catch {
        return refuseStored(
          `The value was changed, ${header[MARK.length] === BOUND ? 'or is from another item, ' : ''}or the key "${id}" or the context is not the one that encrypted it.`,
        )
      }
    },
  }
  return marked(codec, { '~exact': codec, '~usesKey': true })
}
