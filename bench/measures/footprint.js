import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { median } from './timing.js'

const folder = fileURLToPath(new URL('..', import.meta.url))

/** What an application imports from each library, to build an update under a condition. */
export const EXPRESSION_IMPORTS = {
  dynaloom: "export { Condition, Update, updateParams } from 'dynaloom/expressions'",
  datamodel:
    "export { Condition, ConditionExpression, ExpressionAttributes, Update, UpdateExpression } from 'dynamodb-datamodel'",
  'aws-expressions':
    "export { ExpressionAttributes, serializeConditionExpression, UpdateExpression } from '@aws/dynamodb-expressions'",
  dynoexpr: "export { default } from '@tuplo/dynoexpr'",
}

/** The same, to define a table and an entity, and to get, put, update, delete and query through SDK v3. */
export const ENTITY_IMPORTS = {
  dynaloom:
    "export { defineEntity, defineTable } from 'dynaloom/patterns'; export { createClient } from 'dynaloom/client-v3'",
  electrodb: "export { Entity } from 'electrodb'",
  toolbox: `export { DeleteItemCommand, Entity, GetItemCommand, item, list, map, number, PutItemCommand, QueryCommand,
    string, Table, UpdateItemCommand } from 'dynamodb-toolbox'`,
  onetable: "export { Table } from 'dynamodb-onetable'; export { Dynamo } from 'dynamodb-onetable/Dynamo'",
}

/** The bytes of a module's bundle, minified and gzipped, without the SDKs. */
export async function bundleSize(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['@aws-sdk/*', 'aws-sdk'],
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

function importOnce(source) {
  const specifiers = source.match(/(?<=from )'[^']+'/g)
  // The SDK is loaded first, since an application pays for it whichever library it uses. Then V8 gets time to finish
  // with it: without the pause, even an empty module takes several milliseconds.
  const program = `
    await import('@aws-sdk/client-dynamodb')
    await import('@aws-sdk/lib-dynamodb')
    await new Promise((resolve) => setTimeout(resolve, 150))
    const start = performance.now()
    await Promise.all([${specifiers}].map((specifier) => import(specifier)))
    console.log(performance.now() - start)`
  const env = { ...process.env, NODE_V8_COVERAGE: '', NODE_NO_WARNINGS: '1' }
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: folder, env }))
}

/** The median milliseconds that a new process takes to import each library. */
export function importTimes(sources, rounds) {
  const runs = Array.from({ length: rounds }, () => Object.values(sources).map(importOnce))
  return Object.fromEntries(Object.keys(sources).map((name, i) => [name, median(runs.map((run) => run[i]))]))
}
