// Two deployments of one generated entity on one table, and the checks that hold after every step.
import assert from 'node:assert/strict'
import { attribute, Codec, createTable, defineEntity, defineTable, revisions } from '@dynaloom/patterns'
import { encrypted } from '@dynaloom/patterns/encryption'
import { uniqueName } from '@dynaloom/test/sdks'
import { z } from 'zod'
import { closeParts, openParts, partsFor } from './parts.js'
import { randomType, randomValue, schemaOf } from './schemas.js'
import { openJson, writeJson } from './stored.js'

const LAYOUT = { partitionKey: 'pk', sortKey: 'sk', indexes: { gsi1: { partitionKey: 'gsi1pk', sortKey: 'gsi1sk' } } }
const secret = encrypted({ keys: { k: new Uint8Array(32) }, currentKey: 'k' })
const MICROSECONDS = '2020-02-02T02:02:02.123456Z'

/** How each generated attribute is stored, and how the test gets from that to data and back. */
const STORAGE = {
  first: {},
  second: { options: { storedAs: 's' } },
  third: { close: (value, type) => closeParts(type, value) },
  json: { options: { codec: Codec.json }, open: openJson, close: writeJson },
  sealed: { options: { codec: secret }, open: (bytes) => secret.decode(bytes), close: (value) => secret.encode(value) },
}

export const GENERATED = Object.keys(STORAGE)

export async function createWorld(random, client, emptyUpdates) {
  const name = uniqueName()
  const library = random.pick(['zod', 'valibot'])
  const types = Object.fromEntries(GENERATED.map((each) => [each, randomType(random, 2, each === 'json')]))
  const [ignoreCase, versioned, timestamps, checksFirst, revised] = [0, 1, 2, 3, 4].map(() => random.chance(0.5))
  const define = (newer) =>
    defineEntity(defineTable({ name, ...LAYOUT, client }), {
      name: 'Thing',
      attributes: {
        id: z.string(),
        email: z.string().optional(),
        city: z.string(),
        rank: z.number().int().min(0).max(5).default(0),
        zone: z.string().default(() => `z${random.int(0, 1e6)}`),
        savedAt: z.number().optional(),
        seen: attribute(z.date().optional(), { codec: Codec.isoDate }),
        ...(newer && { extra: z.string().optional() }),
        ...Object.fromEntries(
          GENERATED.map((each) => [
            each,
            attribute(
              schemaOf(types[each], library, newer, true),
              each === 'third' ? partsFor(types.third) : (STORAGE[each].options ?? {}),
            ),
          ]),
        ),
      },
      keys: { pk: 'THING#{id:upper}', sk: 'THING', gsi1pk: '{city:lower}', gsi1sk: '{rank:pad(4)}#{zone}' },
      unique: [{ attributes: ['email'], ignoreCase }],
      version: versioned,
      timestamps,
      revisions: revised ? revisions(({ town, ...item }) => ({ ...item, city: town })) : undefined,
      ...(checksFirst && { validate: { from: ['first'], check: ({ first }) => first !== null } }),
    })
  const versions = [false, true].map((newer) => {
    const verdict = (type, input) => schemaOf(type, library, newer)['~standard'].validate(input)
    return {
      newer,
      Thing: define(newer),
      parse: (type, input) => verdict(type, input).value,
      isValid: (type, value) => !verdict(type, value).issues,
    }
  })
  const { table } = versions[0].Thing
  await createTable(table)
  const fold = (email) => (ignoreCase ? email.toLowerCase() : email)
  /** The markers of items that something other than the entity deleted. */
  const orphans = new Set()
  const storedName = (each) => STORAGE[each]?.options?.storedAs ?? each

  return {
    ...{ table, types, versions, versioned, revised, fold, orphans, storedName, emptyUpdates },
    dump: () => table.scan({ consistent: true }).all(),

    /** A stored item under the entity's names, with what its codecs hide opened up. */
    open({ pk, sk, gsi1pk, gsi1sk, version, updatedAt, savedAt, town, s: second, ...item }) {
      const { 'dynaloom:migrated': marks, 'dynaloom:revision': revision, ...own } = item
      const [json, sealed] = ['json', 'sealed'].map((each) => STORAGE[each].open(item[each]))
      return { city: town, ...own, second, third: openParts(types.third, item.third), json, sealed }
    },

    /** An item as another program wrote it: with long numbers, microseconds and other attributes, and no index key. */
    foreignItem(id) {
      const stored = (
        each,
        value = randomValue(random, types[each], { newer: true, foreign: true, dates: each === 'sealed' }),
      ) => STORAGE[each].close?.(value, types[each]) ?? value
      const generated = Object.fromEntries(GENERATED.map((each) => [storedName(each), stored(each)]))
      return {
        pk: `THING#${id.toUpperCase()}`,
        sk: 'THING',
        _type: 'Thing',
        id,
        [revised ? 'town' : 'city']: 'Oslo',
        seen: MICROSECONDS,
        theirs: [1],
        ...generated,
      }
    },

    /** Each item can be read, its index key agrees with it, and markers and their owners match one to one. */
    checkInvariants(items) {
      const things = items.filter(({ sk }) => sk === 'THING')
      for (const stored of things) {
        const [{ city, rank, zone }] = versions.map(({ Thing }) => Thing.format(stored))
        if (stored.gsi1pk) assert.equal(stored.gsi1pk, city.toLowerCase())
        if (stored.gsi1sk) assert.equal(stored.gsi1sk, `${String(rank).padStart(4, '0')}#${zone}`)
      }
      const held = things.flatMap(({ id, email }) => (email ? `${fold(email)} Thing#id#${id}` : []))
      const markers = items
        .filter(({ sk }) => sk !== 'THING')
        .map((marker) => `${marker.pk.split('#').at(-1)} ${marker['dynaloom:owner']}`)
      for (const orphan of orphans) if (held.includes(orphan) || !markers.includes(orphan)) orphans.delete(orphan)
      assert.deepEqual(markers.sort(), [...held, ...orphans].sort())
    },
  }
}
