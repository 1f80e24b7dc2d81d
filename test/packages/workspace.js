import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** Each package that is published, the root first: its manifest, its folder and the specifier of each entry point. */
export const published = [root, ...readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name))]
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => {
    const manifest = manifestOf(folder)
    const subpaths = Object.keys(manifest.exports).filter((subpath) => subpath !== './package.json')
    return { ...manifest, folder, entries: subpaths.map((subpath) => posix.join(manifest.name, subpath)) }
  })

/** A folder outside the checkout, which is removed when the process ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dynaloom-')))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Where the workspace has installed a dependency of the tests, or of the root. */
export const installed = (name) =>
  realpathSync(['test', '.'].map((folder) => join(root, folder, 'node_modules', name)).find(existsSync) ?? name)

/** Makes a package that is already on disk a dependency of `project`, with no download. */
export function link(project, name, target = installed(name)) {
  const path = join(project, 'node_modules', name)
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(target, path, 'junction')
}

// Through these, a child would find the checkout's modules or repository, or add to its coverage.
const LEAKS = /^(NODE_PATH|NODE_V8_COVERAGE|GIT_(DIR|WORK_TREE|INDEX_FILE)|npm_(package|lifecycle|config_local).*)$/
const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKS.test(name)))

/** Runs a command to its end and gives what it printed. If it fails, the error has all of its output. */
export async function run(cwd, [command, ...args], env) {
  const options = { cwd, env: { ...inherited, NODE_V8_COVERAGE: '', ...env }, timeout: 200_000 }
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) =>
    assert.fail(`${error.message}\n${error.stdout}`),
  )
  return stdout
}

/** `npm install`, from npm's cache where it can. */
export const npmInstall = (project, ...args) =>
  run(project, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', '--no-update-notifier', ...args])
