import type { Exchange } from '../exchange.js'
import type { Recommendation } from '../types.js'

/** Watches requests for one pattern, in bounded memory. */
export interface Rule {
  observe(exchange: Exchange): void
  report(): Recommendation[]
}

/** A table, or one of its indexes. */
export interface Place {
  table: string
  index?: string
}

export const placeOf = (table: string, index?: string): Place => (index ? { table, index } : { table })

export const nameOf = ({ table, index }: Place): string => (index ? `the index "${index}" of "${table}"` : `"${table}"`)
