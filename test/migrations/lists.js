import { migrate } from '@dynaloom/patterns'

export const numbersIn = async (stored) => (await stored()).flatMap(({ n }) => n ?? [])
export const scaling =
  (table, by, options) =>
  ({ step }) =>
    migrate(table, (item) => ({ ...item, n: item.n * by }), {
      ...step('scale', options?.onProgress),
      pageSize: 2,
      segments: 1,
    })

export function logging(names) {
  const log = []
  const list = [...names].map((name) => ({ name, up: () => log.push(`+${name}`), down: () => log.push(`-${name}`) }))
  return { log, list }
}
