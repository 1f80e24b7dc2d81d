export { type EncryptionOptions, encrypted } from './encryption/encrypted.js'
