export { createStats } from './stats/create-stats.js'
export type { Measures, Recommendation, Stats, StatsOptions } from './stats/types.js'
