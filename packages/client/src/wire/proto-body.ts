import { kindOf, toBase64 } from '@dynaloom/expressions/internal'

const namesProto = (value: any): boolean =>
  typeof value === 'object' &&
  value !== null &&
  !ArrayBuffer.isView(value) &&
  (Object.hasOwn(value, '__proto__') || Object.values(value).some(namesProto))

function encodeBinary(this: any, key: string, value: unknown): unknown {
  // `value` has been through toJSON, which turns a Buffer into an object.
  return kindOf(this[key]) === 'B' ? toBase64(this[key]) : value
}

/** The body to send in place of an SDK's own when the input has an attribute named `__proto__`, which SDKs lose. */
export const protoBody = (input: unknown): string | undefined =>
  namesProto(input) ? JSON.stringify(input, encodeBinary) : undefined
