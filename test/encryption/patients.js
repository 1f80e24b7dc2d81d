import { attribute, defineEntity } from '@dynaloom/patterns'
import { encrypted } from '@dynaloom/patterns/encryption'
import { z } from 'zod'

export const K1 = Uint8Array.from({ length: 32 }, (_, i) => i)
export const K2 = K1.map((byte) => 255 - byte)
export const FIRST = { keys: { k1: K1 }, currentKey: 'k1' }

/** A plain value that no error and no request may hold. */
export const SECRET = 'hush-7731'

export const sealed = (schema, context, ring = FIRST) => attribute(schema, { codec: encrypted({ ...ring, context }) })

export const definePatient = (table, ring, more) =>
  defineEntity(table, {
    name: 'Patient',
    attributes: {
      id: z.string(),
      ward: z.string().optional(),
      ssn: sealed(z.string(), 'ssn', ring),
      note: sealed(z.string().nullish(), 'note', ring),
      balance: sealed(z.number().optional(), 'balance', ring),
      drugs: sealed(z.set(z.string()).optional(), 'drugs', ring),
      chart: sealed(z.record(z.string(), z.any()).optional(), 'chart', ring),
    },
    keys: { pk: 'PATIENT#{id}', sk: 'PATIENT', gsi1pk: 'WARD#{ward}', gsi1sk: '{id}' },
    ...more,
  })
