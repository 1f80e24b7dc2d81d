import { DynaloomError } from '@dynaloom/expressions'
import { fail } from '@dynaloom/expressions/internal'
import type { CallOptions } from '../types.js'

// The longest delay that setTimeout takes. It runs a longer one at once.
const MAX_TIMER_MS = 2_147_483_647

// One listener for each signal, however many requests wait on it: Node warns from the eleventh.
const waiting = new WeakMap<AbortSignal, Set<() => void>>()

/** Calls `callback` when the signal is aborted, or now if it already is. Returns a function that cancels this. */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (signal?.aborted) callback()
  if (!signal || signal.aborted) return () => {}
  let callbacks = waiting.get(signal)
  if (!callbacks) {
    const created = new Set<() => void>()
    signal.addEventListener('abort', () => {
      for (const waiter of created) waiter()
    })
    waiting.set(signal, created)
    callbacks = created
  }
  callbacks.add(callback)
  return () => callbacks.delete(callback)
}

export const abortError = ({ reason }: AbortSignal): DynaloomError =>
  reason instanceof DynaloomError && /^(ABORTED|TIMED_OUT)$/.test(reason.code)
    ? reason
    : new DynaloomError('ABORTED', 'The call was aborted. A write already sent may be applied.', { cause: reason })

/** Runs `work` with one signal that stands for both `signal` and `timeoutMs`. */
export function withDeadline<T>(options: CallOptions, work: (signal?: AbortSignal) => Promise<T>): Promise<T> {
  const { signal, timeoutMs } = options
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    fail('INVALID_OPTIONS', 'signal must be an AbortSignal, such as controller.signal.')
  }
  if (timeoutMs === undefined || timeoutMs > MAX_TIMER_MS) return work(signal)
  if (typeof timeoutMs !== 'number' || Number.isNaN(timeoutMs)) fail('INVALID_OPTIONS', 'timeoutMs must be a number.')
  const controller = new AbortController()
  const expire = (): void =>
    controller.abort(new DynaloomError('TIMED_OUT', `The call took over ${timeoutMs} ms. A write may be applied.`))
  if (timeoutMs <= 0) expire()
  const timer = setTimeout(expire, Math.max(timeoutMs, 0))
  const release = onAbort(signal, () => controller.abort(signal?.reason))
  return (async () => work(controller.signal))().finally(() => {
    clearTimeout(timer)
    release()
  })
}

/** Runs `work` with a signal of its own, and rejects on abort without waiting: the SDKs sleep through their backoff. */
export function abortable<T>(signal: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController()
    const release = onAbort(signal, () => {
      reject(abortError(signal))
      controller.abort()
    })
    if (!signal.aborted) work(controller.signal).then(resolve, reject).finally(release)
  })
}

/** Waits, and rejects as soon as the signal is aborted. */
export function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      release()
      resolve()
    }, ms)
    const release = onAbort(signal, () => {
      clearTimeout(timer)
      reject(abortError(signal as AbortSignal))
    })
  })
}
