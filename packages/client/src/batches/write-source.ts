import type { WriteRequest } from '@dynaloom/expressions'
import { fail } from '@dynaloom/expressions/internal'

/** The writes for one table, and how far they have been read. */
export class WriteSource {
  taken = 0
  readonly #writes: any

  constructor(
    readonly table: string,
    writes: any,
  ) {
    if (typeof writes !== 'object' || !(writes?.[Symbol.iterator] || writes?.[Symbol.asyncIterator])) {
      fail('INVALID_PARAMS', `RequestItems needs an array or another iterable of writes for the table "${table}".`)
    }
    this.#writes = writes instanceof Set ? [...writes] : writes
  }

  /** Hands each write to `take`, waits for any promise that it returns, and closes the source once `halted`. */
  async pump(take: (request: WriteRequest) => Promise<void> | undefined, halted: AbortSignal): Promise<void> {
    if (this.#writes[Symbol.asyncIterator]) {
      for await (const request of this.#writes) {
        this.taken++
        await take(request)
        if (halted.aborted) return
      }
    } else {
      for (const request of this.#writes) {
        this.taken++
        const room = take(request)
        if (room) await room
        if (halted.aborted) return
      }
    }
  }

  /** Takes all that is left of an array. A stream is left alone: it may be endless. */
  takeRest(): WriteRequest[] {
    const rest = Array.isArray(this.#writes) ? this.#writes.slice(this.taken) : []
    this.taken += rest.length
    return rest
  }
}
