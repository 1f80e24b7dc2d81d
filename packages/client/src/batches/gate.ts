/** Limits the requests in flight. The limit halves under throttling, and climbs back as requests succeed. */
export class Gate {
  readonly #most: number
  readonly #waiting: (() => void)[] = []
  #limit: number
  #active = 0
  #halvings = 0

  constructor(most: number) {
    this.#most = most
    this.#limit = most
  }

  get limit(): number {
    return Math.floor(this.#limit)
  }

  /** Waits for a place. Resolves to the function that gives it back, and says whether DynamoDB pushed back. */
  async enter(): Promise<(throttled: boolean) => void> {
    if (this.#active < this.limit) this.#active++
    else await new Promise<void>((resolve) => this.#waiting.push(resolve))
    const halvings = this.#halvings
    return (throttled) => {
      if (!throttled) this.#limit = Math.min(this.#most, this.#limit + 1 / this.limit)
      // Requests that were in flight together report one overload, not several.
      else if (halvings === this.#halvings) {
        this.#limit = Math.max(1, this.#limit / 2)
        this.#halvings++
      }
      this.#active--
      while (this.#active < this.limit && this.#waiting.length > 0) {
        this.#active++
        this.#waiting.shift()?.()
      }
    }
  }
}
