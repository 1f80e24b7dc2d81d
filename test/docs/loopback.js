// Loaded before a docs page runs. SDK v3 takes its endpoint from the environment, but v2 has to be told.
import { createRequire } from 'node:module'

createRequire(import.meta.url)('aws-sdk/global').config.update({ dynamodb: { endpoint: process.env.AWS_ENDPOINT_URL } })
