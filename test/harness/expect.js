import assert from 'node:assert/strict'

function matcher(code, message) {
  return (error) => {
    assert.equal(error.code, code, `Expected ${code}, got ${error.stack}`)
    if (message) assert.match(error.message, message)
    return true
  }
}

/** Asserts that `run` throws an error with this code, and a message that matches. */
export function throwsCode(run, code, message) {
  assert.throws(run, matcher(code, message))
}

/** Asserts that the promise rejects with this code, and a message that matches. Resolves to the error. */
export async function rejectsCode(promise, code, message) {
  await assert.rejects(promise, matcher(code, message))
  return promise.catch((error) => error)
}
