export { serviceError } from './testing/service-error.js'
export { spyOn } from './testing/spy-on.js'
export type { MethodSpy, Spy } from './testing/types.js'
