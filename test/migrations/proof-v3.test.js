import { proveOn } from './proof.js'

await proveOn('v3')
