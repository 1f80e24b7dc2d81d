import { type Field, sampleDefault } from '../define/fields.js'
import type { Model } from '../define/model.js'
import type { Read } from '../define/rules.js'
import { checked, failOn, type Issues } from '../issues.js'
import { deriving } from '../parse.js'
import type { Changes } from './changes.js'
import type { Current } from './current.js'
import { applied } from './partial.js'

/** The parts of a key that it tells exactly. Others, such as a lower-cased one, may be stored in another form. */
export function exactParts(model: Model, parts: Map<string, unknown>): Map<string, unknown> {
  const exact = new Map<string, unknown>()
  for (const { copy, pattern } of model.primary) {
    if (copy) exact.set(copy.name, parts.get(copy.name))
    for (const { name, kind, lossy } of pattern?.slots ?? []) {
      const value = parts.get(name)
      if (!lossy && (kind === 'text' || kind === 'ordered' || typeof value !== 'string')) exact.set(name, value)
    }
  }
  return exact
}

/** The item before and after an update. An attribute is read from the current item only when it is asked for. */
export function states(model: Model, { whole, partial }: Changes, exact: Map<string, unknown>, current: Current) {
  const old: Read = (name) => (exact.has(name) ? exact.get(name) : current.read(name))

  /** Turns partial changes into a whole value, which is then checked as any other. */
  function settle(name: string): void {
    const actions = partial.get(name)
    if (!actions) return
    const field = model.byName.get(name) as Field
    const start: Read = (other) => {
      if (other === name && actions[0][1][0] === 'ifNotExists' && actions[0][0].length === 1) {
        return current.decoded(field)
      }
      const value = deriving(model, old)(known(model, other))
      return value === undefined && other === name ? sampleDefault(field) : value
    }
    const issues: Issues = []
    whole.set(name, checked(field, applied(name, actions, start), issues))
    partial.delete(name)
    failOn(model, issues)
  }

  const next: Read = (name) => {
    settle(name)
    return whole.has(name) ? whole.get(name) : old(name)
  }
  return { before: deriving(model, old), after: deriving(model, next), settle }
}

function known(model: Model, name: string): string {
  if (!model.byName.has(name)) failOn(model, [{ path: name, message: `is not an attribute of ${model.name}.` }])
  return name
}
