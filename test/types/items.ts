export interface Address {
  city: string
  zip?: string
  geo: { lat: number; lon: number }
}

export interface User {
  pk: string
  sk: string
  name: string
  nickname?: string
  logins: number
  score?: number
  stars: 1 | 2 | 3
  balance: bigint
  active: boolean
  status: 'active' | 'banned'
  deletedAt: string | null
  address: Address
  billing?: Address
  roles: ('admin' | 'editor')[]
  history: readonly string[]
  lines: { sku: string; quantity: number }[]
  grid: number[][]
  point: [number, string]
  tags: Set<string>
  lucky?: ReadonlySet<number>
  flags: Set<'new' | 'vip'>
  avatar: Uint8Array
  counters: Record<string, number>
  devices: Record<string, { seen: number }>
  extra: unknown
  'example.com': { visits: number }
}

export interface Order {
  pk: string
  sk: `ORDER#${string}`
  status: 'open' | 'paid'
  total: number
  lines: { sku: string }[]
}

export type Payment =
  | { pk: string; kind: 'card'; last4: string; detail: { brand: string } }
  | { pk: string; kind: 'bank'; iban: string; fee: number; detail: { bic: string } }

/** `true` only when the two types are the same, so that `any` does not pass for either. */
export type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false
