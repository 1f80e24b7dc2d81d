/** A map that holds at most `limit` entries, and forgets the one that was used longest ago. */
export class Recent<V> extends Map<string, V> {
  constructor(private readonly limit = 200) {
    super()
  }

  override set(id: string, value: V): this {
    this.delete(id)
    if (this.size >= this.limit) this.delete(this.keys().next().value as string)
    return super.set(id, value)
  }

  /** The entry for these names, made if there is none. */
  entry(names: readonly unknown[], create: () => V): V {
    const id = JSON.stringify(names)
    const value = this.get(id) ?? create()
    this.set(id, value)
    return value
  }
}
