// What the compiler spends on an application: entities of 30 attributes, each put, read, updated and queried.
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5.9'

// Beside id and group, which make the key.
const KINDS = Array.from(
  { length: 28 },
  (_, i) => ['text', 'count', 'flag', 'optional', 'choice', 'list', 'map'][i % 7],
)
const VALUES = {
  text: "'a'",
  count: '1',
  flag: 'true',
  optional: "'b'",
  choice: "'on'",
  list: "['c']",
  map: "{ x: 'd', y: 2 }",
}

/** Each entity has attribute names of its own, so that the compiler cannot reuse another's work. */
const members = (n, byKind) => KINDS.map((kind, i) => `e${n}a${i}: ${byKind[kind]}`).join(', ')
const KEY = "id: '1', group: 'g'"

const ZOD = {
  text: 'z.string()',
  count: 'z.number()',
  flag: 'z.boolean()',
  optional: 'z.string().optional()',
  choice: "z.enum(['on', 'off'])",
  list: 'z.array(z.string())',
  map: 'z.object({ x: z.string(), y: z.number() })',
}
const electroType = (type, more = '') => `{ type: ${type}, required: true, ${more} }`
const ELECTRO = {
  text: electroType("'string'"),
  count: electroType("'number'"),
  flag: electroType("'boolean'"),
  optional: "{ type: 'string' }",
  choice: electroType("['on', 'off'] as const"),
  list: electroType("'list'", "items: { type: 'string' }"),
  map: electroType("'map'", `properties: { x: ${electroType("'string'")}, y: ${electroType("'number'")} }`),
}
const TOOLBOX = {
  text: 'T.string()',
  count: 'T.number()',
  flag: 'T.boolean()',
  optional: 'T.string().optional()',
  choice: "T.string().enum('on', 'off')",
  list: 'T.list(T.string())',
  map: 'T.map({ x: T.string(), y: T.number() })',
}

export const APPLICATIONS = {
  dynaloom: {
    head: `import { Condition, Update } from 'dynaloom/expressions'
      import { defineEntity, defineTable } from 'dynaloom/patterns'
      import { z } from 'zod'
      const table = defineTable({ name: 'app', partitionKey: 'pk', sortKey: 'sk' })`,
    entity: (n) => `defineEntity(table, {
      name: 'E${n}',
      attributes: { id: z.string(), group: z.string(), ${members(n, ZOD)} },
      keys: { pk: 'G#{group}', sk: 'E${n}#{id}' },
    })`,
    put: (n, item) => `E${n}.put(${item})`,
    get: (n) => `(await E${n}.get({ ${KEY} }))`,
    update: (n) =>
      `E${n}.update({ ${KEY} }, { e${n}a0: 'z', e${n}a1: Update.increment(1) }, { condition: Condition.eq('e${n}a4', 'on') })`,
    query: (n) => `(await E${n}.query({ group: 'g' }, { filter: Condition.gt('e${n}a1', 0) }).all())`,
  },
  electrodb: {
    head: "import { Entity } from 'electrodb'",
    entity: (n) => `new Entity({
      model: { entity: 'E${n}', version: '1', service: 'app' },
      attributes: { id: ${ELECTRO.text}, group: ${ELECTRO.text}, ${members(n, ELECTRO)} },
      indexes: { primary: { pk: { field: 'pk', composite: ['group'] }, sk: { field: 'sk', composite: ['id'] } } },
    }, { table: 'app' })`,
    put: (n, item) => `E${n}.put(${item}).go()`,
    get: (n) => `(await E${n}.get({ ${KEY} }).go()).data`,
    update: (n) =>
      `E${n}.patch({ ${KEY} }).set({ e${n}a0: 'z' }).add({ e${n}a1: 1 }).where((a, op) => op.eq(a.e${n}a4, 'on')).go()`,
    query: (n) => `(await E${n}.query.primary({ group: 'g' }).where((a, op) => op.gt(a.e${n}a1, 0)).go()).data`,
  },
  toolbox: {
    head: `import * as T from 'dynamodb-toolbox'
      const table = new T.Table({ name: 'app', partitionKey: { name: 'pk', type: 'string' }, sortKey: { name: 'sk', type: 'string' } })`,
    entity: (n) => `new T.Entity({
      name: 'E${n}',
      table,
      schema: T.item({ id: T.string().key().savedAs('sk'), group: T.string().key().savedAs('pk'), ${members(n, TOOLBOX)} }),
    })`,
    put: (n, item) => `E${n}.build(T.PutItemCommand).item(${item}).send()`,
    get: (n) => `(await E${n}.build(T.GetItemCommand).key({ ${KEY} }).send()).Item`,
    update: (n) => `E${n}.build(T.UpdateItemCommand).item({ ${KEY}, e${n}a0: 'z', e${n}a1: T.$add(1) })
      .options({ condition: { attr: 'e${n}a4', eq: 'on' } }).send()`,
    query: (n) => `(await table.build(T.QueryCommand).entities(E${n}).query({ partition: 'g' })
      .options({ filters: { E${n}: { attr: 'e${n}a1', gt: 0 } } }).send()).Items`,
  },
}

// The expected error shows that the types are in force, and have not decayed to `any`.
const usage = ({ entity, put, get, update, query }, n) => `
  const E${n} = ${entity(n)}
  export async function use${n}() {
    await ${put(n, `{ ${KEY}, ${members(n, VALUES)} }`)}
    await ${update(n)}
    const one = ${get(n)}
    const many = ${query(n)}
    const numbers: (number | undefined)[] = [one?.e${n}a6.y, many?.[0].e${n}a1]
    // @ts-expect-error
    numbers.push(one?.e${n}a0)
  }`

/** The type instantiations that TypeScript 5.9 makes to check an application. Throws if it does not compile. */
export function countInstantiations(application, entities) {
  const file = fileURLToPath(new URL('application.mts', import.meta.url)).replaceAll('\\', '/')
  const text = application.head + Array.from({ length: entities }, (_, n) => usage(application, n)).join('')
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name))
  const program = ts.createProgram([file], options, host)
  const source = program.getSourceFile(file)
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host))
  return program.getInstantiationCount()
}
