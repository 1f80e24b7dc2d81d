// The source is compiled without Node's types, so that no other Node-only API can slip in.
declare module 'node:crypto' {
  interface Gcm {
    setAAD(data: Uint8Array): void
    update(data: Uint8Array): Uint8Array
    final(): Uint8Array
  }
  export function createCipheriv(
    algorithm: 'aes-256-gcm',
    key: Uint8Array,
    nonce: Uint8Array,
  ): Gcm & { getAuthTag(): Uint8Array }
  export function createDecipheriv(
    algorithm: 'aes-256-gcm',
    key: Uint8Array,
    nonce: Uint8Array,
  ): Gcm & { setAuthTag(tag: Uint8Array): void }
  export function randomBytes(size: number): Uint8Array
}
