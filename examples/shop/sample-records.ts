import type { Records } from './bulk-import.js'

const places = [
  { country: 'NO', region: 'Vestland', city: 'Bergen' },
  { country: 'NO', region: 'Vestland', city: 'Voss' },
  { country: 'NO', region: 'Troms', city: 'Tromsø' },
  { country: 'US', region: 'Oregon', city: 'Portland' },
  { country: 'US', region: 'Maine', city: 'Portland' },
]
const titles = ['Director', 'Head of sales', 'Head of stores', 'Seller', 'Buyer', 'Packer', 'Driver']
const HOUR = 3_600_000

const times = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i))

// Ids are not padded and prices have three or four digits, so a key that sorted or matched as plain text would show.
const product = (i: number) => ({ sku: `p${i}`, price: 300 + ((i * 370) % 1900) })

/** Made-up records, the same on every run. */
export const sampleRecords: Records = {
  employees: titles.map((title, i) => ({
    employeeId: `e${i}`,
    title,
    managerId: i === 0 ? undefined : `e${Math.floor((i - 1) / 2)}`,
  })),
  customers: places.flatMap((place, p) =>
    times(12, (i) => ({ customerId: `c${p * 12 + i}`, email: `c${p * 12 + i}@example.com`, ...place })),
  ),
  products: times(40, (i) => ({ ...product(i), category: i % 3 === 0 ? 'coffee' : 'tea', stock: 5 + i })),
  orders: times(400, (i) => ({
    orderId: `o${i}`,
    customerId: `c${(i * 7) % 60}`,
    // 151 shares no factor with 400, so no two orders have one time, and time does not follow the id.
    placedAt: new Date(Date.UTC(2025, 0, 1) + ((i * 151) % 400) * 20 * HOUR),
    status: i % 45 === 0 ? 'open' : 'shipped',
    lines: times(1 + (i % 3), (n) => ({ ...product((i + n * 13) % 40), quantity: 1 + ((i + n) % 4) })),
  })),
}
