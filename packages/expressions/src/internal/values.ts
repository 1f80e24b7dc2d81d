// What a DynamoDB value is: its kinds, checks, sizes, comparisons and arithmetic. For dynaloom's own packages only.

export { addNumbers, withMembers, withoutMembers } from '../values/arithmetic.js'
export { assign, mapValues, without } from '../values/assign.js'
export { fromBase64, toBase64 } from '../values/base64.js'
export { compareScalars, equalValues, keyId, missingFrom, own, scalarId } from '../values/compare.js'
export { copyOf } from '../values/copy.js'
export { type Decimal, decimalText, isStorableNumber, toDecimal } from '../values/decimal.js'
export { readNumber } from '../values/exact-number.js'
export { storedSize, valueSize } from '../values/item-size.js'
export { joinBytes } from '../values/join-bytes.js'
export { storableKeyValue } from '../values/key.js'
export {
  bytesOf,
  isBinary,
  isMap,
  isObject,
  isPlain,
  isScalarKind,
  kindOf,
  membersOf,
  TYPE_NAME,
  tagOf,
} from '../values/kind.js'
export { fieldsOf, storable } from '../values/storable.js'
export type { Binary, Item, Numeric, Scalar, Skipped } from '../values/types.js'
export { utf8Length } from '../values/utf8.js'
export { wireSize } from '../values/wire-size.js'
