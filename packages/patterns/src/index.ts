export { compositeKey, keyPrefix, parseCompositeKey } from './keys/composite.js'
export type { KeyPart } from './keys/part.js'
export { type KeyTuple, multiAttributeKey } from './keys/tuples.js'
