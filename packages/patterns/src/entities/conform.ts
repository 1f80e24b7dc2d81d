import { applyWrites, kindOf, type Segment, valueAt } from '@dynaloom/expressions/internal'
import type { Field, Verdict } from './define/fields.js'
import { issuePath } from './issues.js'

declare const Buffer: { from(bytes: Uint8Array): Uint8Array } | undefined

/** Another JavaScript value that is stored in the same way. */
function otherForm(value: any): unknown {
  const kind = kindOf(value)
  if (kind === 'N') return Number.isInteger(value) ? BigInt(value) : Number(value)
  if (kind === 'SET') return new Set([...value].map(otherForm))
  if (kind === 'B' && typeof Buffer !== 'undefined') return Buffer.from(value)
  return kind === 'M' ? new Map(Object.entries(value)) : value
}

/** Validates a value that came from DynamoDB, which does not keep whether it was a number or a bigint, an object or a Map. */
export function conform(field: Field, value: unknown): Verdict {
  const verdict = field.validate(value)
  return verdict.issues ? inOtherForms(field, value, verdict as Required<Verdict>) : verdict
}

function inOtherForms(field: Field, value: unknown, verdict: Required<Verdict>): Verdict {
  const item = { value }
  const places = new Map<string, Segment[]>()
  for (const issue of verdict.issues) {
    const path = ['value', ...issuePath(issue)]
    while (valueAt(item, path) === undefined && path.length > 1) path.pop()
    places.set(path.join('\0'), path)
  }
  const writes = [...places.values()].map((path) => [path, otherForm(valueAt(item, path))] as const)
  // Some schemas of objects take a Map for an object with no members. A schema of Maps refuses that object.
  const hollow = writes.map(([path, form]) => [path, form instanceof Map ? {} : form] as const)
  try {
    const second = field.validate(applyWrites(item, writes).value)
    const mistaken =
      writes.some(([, form]) => form instanceof Map) && !field.validate(applyWrites(item, hollow).value).issues
    return second.issues || mistaken ? verdict : second
  } catch {
    return verdict
  }
}

/** True when a schema has only copied the value, as it mostly does. */
export function isCopy(value: any, output: any): boolean {
  if (value === output) return true
  if (Array.isArray(value) && Array.isArray(output)) {
    for (let i = 0; i < value.length; i++) if (!isCopy(value[i], output[i])) return false
    return value.length === output.length
  }
  if (value?.constructor !== Object || output?.constructor !== Object) return false
  for (const name in output) if (output[name] !== value[name] && !isCopy(value[name], output[name])) return false
  return true
}
