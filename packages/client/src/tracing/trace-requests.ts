import { fail } from '@dynaloom/expressions/internal/errors'
import type { Middleware } from '../types.js'
import { actionName } from '../wire/action-name.js'
import { asOutcome } from '../wire/outcome.js'
import { type Attributes, outcomeAttributes, requestAttributes } from './attributes.js'

// OpenTelemetry's SpanKind.CLIENT and SpanStatusCode.ERROR.
const CLIENT = 2
const ERROR = 2

/** What is used of OpenTelemetry's `Span`. */
interface Span {
  setAttributes(attributes: Attributes): unknown
  setStatus(status: { code: number; message: string }): unknown
  end(): void
}

/** What is used of OpenTelemetry's `Tracer`. */
interface Tracer {
  startActiveSpan(
    name: string,
    options: { kind: number; attributes: Attributes },
    run: (span: Span) => unknown,
  ): unknown
}

/** A middleware that makes an OpenTelemetry span of each request, on any adapter. */
export function traceRequests(tracer: Tracer): Middleware {
  if (typeof tracer?.startActiveSpan !== 'function') {
    fail('INVALID_OPTIONS', "traceRequests needs an OpenTelemetry tracer, such as trace.getTracer('app').")
  }
  return async (call, next) => {
    const action = actionName(call.operation)
    const options = { kind: CLIENT, attributes: requestAttributes(call, action) }
    return tracer.startActiveSpan(`DynamoDB.${action}`, options, async (span) => {
      try {
        const output = await next()
        span.setAttributes(outcomeAttributes(asOutcome(output)))
        return output
      } catch (error) {
        const { code, name } = asOutcome(error)
        // Not the message, which can quote stored values.
        const type = String(code ?? name ?? '_OTHER')
        span.setAttributes({ ...outcomeAttributes(asOutcome(error)), 'error.type': type })
        span.setStatus({ code: ERROR, message: type })
        throw error
      } finally {
        span.end()
      }
    })
  }
}
