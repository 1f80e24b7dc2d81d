export { createClient } from './client.js'
export { toV2Params } from './to-v2-params.js'
