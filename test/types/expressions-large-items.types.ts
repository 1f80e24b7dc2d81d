import { Condition, getParams, Update, updateParams } from 'dynaloom/expressions'

const { and, or, eq, lt, exists, beginsWith, contains, size, path } = Condition
const one = { TableName: 'app', Key: { pk: 'a' } }

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type Level<Next> = Record<`s${Digit}`, string> & { count: number; next: Next; list: Next[] }
type Wide = Record<`text${0 | 1 | 2 | 3 | 4}${Digit}`, string> &
  Record<`number${0 | 1 | 2 | 3}${Digit}`, number> &
  Record<`map${Digit}`, Level<Level<Level<Level<string>>>>>

updateParams<Wide>({
  ...one,
  update: [
    {
      text00: 'a',
      number39: Update.increment(),
      map0: Update.map({ next: Update.map({ count: Update.increment() }) }),
    },
    Update.at('map1.next.list[0].next.count', Update.plus(Update.path('number00'), 1)),
  ],
  condition: and(
    eq('map9.next.next.next.s9', 'a'),
    or(lt('number10', path('map2.count')), beginsWith('text49', 'a'), lt(size('map3.list'), 3)),
  ),
})
// @ts-expect-error wrong name at the fifth level
getParams<Wide>({ ...one, projection: ['map9.next.next.next.nope'] })
// @ts-expect-error wrong value at the fifth level
updateParams<Wide>({ ...one, condition: eq('map9.next.next.next.count', 'a') })

interface Tree {
  label: string
  parent?: Tree
  left?: Tree
  right?: Tree
  children: Tree[]
  byName: Record<string, Tree>
}

updateParams<Tree>({
  ...one,
  update: { left: Update.map({ right: Update.map({ label: 'a' }) }), children: Update.append([]) },
  condition: and(eq('children[0].left.label', 'a'), eq('left.left.left.left.left.left.left.label', 'a')),
})
// @ts-expect-error wrong value, however deep
updateParams<Tree>({ ...one, condition: eq('left.left.left.left.left.left.left.label', 1) })
// @ts-expect-error wrong name, however deep
updateParams<Tree>({ ...one, condition: exists('left.left.left.left.left.left.left.nope') })

// Each relation multiplies the paths of every level below it.
type Linked = { id: string } & { [K in `link${Digit}`]?: Linked }
updateParams<Linked>({ ...one, condition: and(eq('link0.link9.id', 'a'), exists('link1.link2.link3.link4.id')) })

type Json = string | number | boolean | null | Json[] | { [name: string]: Json }

updateParams<{ pk: string; data: Json }>({
  ...one,
  update: [{ data: { a: [1, null] } }, Update.at('data.a[0].b', Update.increment()), { data: Update.map({ a: 1 }) }],
  condition: and(eq('data.a.b[1].c', 1), lt('data[0]', 'z'), contains('data.tags', 'a'), lt(size('data'), 9)),
})
