import type { Measures } from './types.js'

// Each bucket is 4% wider than the last, so its middle is within 2% of all that it holds, and 600 reach past an hour.
const GROWTH = Math.log(1.04)
const SHORTEST_MS = 0.001

/** A histogram of durations, whose size does not depend on how many it is given. */
export class Latencies {
  readonly #buckets = new Map<number, number>()
  #count = 0
  #sum = 0
  #max = 0

  add(ms: number): void {
    this.#fill(Math.round(Math.log(Math.max(ms, SHORTEST_MS)) / GROWTH), 1)
    this.#sum += ms
    this.#max = Math.max(this.#max, ms)
  }

  merge(other: Latencies): void {
    for (const [bucket, count] of other.#buckets) this.#fill(bucket, count)
    this.#sum += other.#sum
    this.#max = Math.max(this.#max, other.#max)
  }

  #fill(bucket: number, count: number): void {
    this.#buckets.set(bucket, (this.#buckets.get(bucket) ?? 0) + count)
    this.#count += count
  }

  summary(): Measures['latencyMs'] {
    const buckets = [...this.#buckets].sort(([a], [b]) => a - b)
    const percentile = (percent: number): number => {
      let left = Math.ceil((this.#count * percent) / 100)
      for (const [bucket, count] of buckets) {
        left -= count
        if (left <= 0) return Math.min(Math.exp(bucket * GROWTH), this.#max)
      }
      return 0
    }
    const mean = this.#sum / (this.#count || 1)
    return { mean, p50: percentile(50), p90: percentile(90), p99: percentile(99), max: this.#max }
  }
}
