import type { Middleware } from 'dynaloom/client'
import { updateParams } from 'dynaloom/expressions'
import { applyUpdate, type Explanation, explain, explainFailures } from 'dynaloom/expressions/inspect'

interface Doc {
  pk: string
  version: number
}

declare const doc: Doc | undefined
const params = updateParams<Doc>({ TableName: 'app', Key: { pk: 'a' }, update: { version: 1 } })

export const middleware: Middleware = explainFailures({ hideValues: true })
export const explanation: Explanation = explain(params, doc)
export const after: Doc = applyUpdate(params, doc)
export const untyped: number = applyUpdate(params, undefined).version

// @ts-expect-error: the item keeps its type
applyUpdate(params, doc).title
// @ts-expect-error: no such option
explain(params, doc, { hide: true })
