import { proveOn } from './proof.js'

await proveOn('v2')
