import { interned, type Step, takeRoom } from './memory.js'

// Joining strings, and flattening the result as it is sent, would be a large part of the cost of a request. But an
// expression holds only placeholders and operators, so the same joins recur whatever the names and values are.
interface Join extends Step<Join> {
  first: string
  second: string
  third: string
  text: string
}

const start: Join = { first: '', second: '', third: '', text: '', next: undefined, other: undefined }
/** `last` is undefined for the rest of a request once a join has found no room. */
const joins = { last: start as Join | undefined, steps: 0 }

/** Marks the start of a request. It bears on the speed of `join`, never on its result. */
export const startText = (): void => {
  joins.last = start
}

/** `first + second + third`. It is quickest when each is a literal, is `interned`, or came from here. */
export const join = (first: string, second: string, third: string): string => {
  const { last } = joins
  if (last === undefined) return first + second + third
  for (let known = last.next; known !== undefined; known = known.other) {
    if (known.third === third && known.second === second && known.first === first) {
      joins.last = known
      return known.text
    }
  }
  return newJoin(last, first, second, third)
}

function newJoin(last: Join, first: string, second: string, third: string): string {
  const text = first + second + third
  joins.last = undefined
  if (!takeRoom(joins, last, text)) return text
  last.next = { first, second, third, text: interned(text), next: undefined, other: last.next }
  joins.last = last.next
  return last.next.text
}
