import { fail } from '@dynaloom/expressions/internal/errors'
import { equalValues, type Item, kindOf, membersOf } from '@dynaloom/expressions/internal/values'
import { isDate } from '../../keys/part.js'
import { type Codec, exactOf, usesKey } from './codec.js'
import { keepsDates, withDatesOf } from './dates.js'
import { checkFinite } from './finite.js'
import { afterTrip, guessedForm, schemaForm, storedForm, withTypesOf } from './forms.js'
import { type Keeping, keptParts, withStoredParts } from './kept-parts.js'
import { type Outline, outlineOf, showsDates, showsFallback, whenMissing } from './outline.js'
import { codecOf, type Part, takesContent } from './parts.js'
import { isCopy, isSame } from './same.js'
import { type Schema, UNCHECKED, type Verdict, validatorOf, vendorOf } from './schema.js'

// Valibot, ArkType and Joi quote the value that they refuse, and a path can hold the keys of a record.
const WITHHELD: Verdict = { issues: [{ message: 'does not fit its schema. The value is secret, so no more is said.' }] }

const UNREADABLE =
  'could not be read back as it is. Give it a codec, or checkOnRead: false if its schema transforms it.'

/** Stands in for the item's key where a value is encoded only to see what comes back. */
const TRIAL_KEY = { trial: 'trial' }

/**
 * Converts one attribute between the user's value and what is stored, at every depth. Every read and write goes through it.
 * Between the two is the attribute's _content_: what is stored, decoded, with every digit and every member.
 */
export class Mapper {
  readonly validate: (value: unknown) => Verdict
  /** False when the schema accepts anything, and so says nothing of whether the attribute is there. */
  readonly checked: boolean
  readonly checkOnRead: boolean
  readonly usesKey: boolean
  /** What its schema says of a value may quote that value. */
  readonly quotesValues: boolean
  readonly codec: Codec | undefined
  /** Its codec converts only places inside it, so paths can go into it. */
  readonly hasParts: boolean
  /** The codec's conversions for content, if it has ones that keep every digit. */
  readonly #exact: Codec | undefined
  #outline: Outline | undefined
  #absent: Verdict | undefined
  #showsDates: boolean | undefined
  #showsFallback: boolean | undefined

  constructor(
    private readonly name: string,
    private readonly schema: Schema,
    readonly part: Part | undefined,
    checkOnRead = true,
  ) {
    const codec = part && codecOf(part)
    this.codec = codec
    this.quotesValues = !('_zod' in schema)
    this.hasParts = !!part && !part.codec
    const validate = validatorOf(schema, () =>
      fail('INVALID_DEFINITION', 'has a schema that is async, or that threw. Make it synchronous.', [name]),
    )
    const validateSecret = (value: unknown): Verdict => {
      const verdict = validate(value)
      return verdict.issues && value != null ? WITHHELD : verdict
    }
    this.validate = codec?.secret ? validateSecret : validate
    this.usesKey = !!codec && usesKey(codec)
    this.#exact = codec && exactOf(codec)
    this.checked = vendorOf(schema) !== UNCHECKED
    this.checkOnRead = this.checked && checkOnRead
  }

  /** Made when first needed, since a schema may name one that is defined after it. */
  get outline(): Outline {
    this.#outline ??= outlineOf(this.schema)
    return this.#outline
  }

  /** One value of the attribute's default. Asking again and again would be slow, where the schema refuses. */
  get sampleDefault(): unknown {
    this.#absent ??= this.validate(undefined)
    return this.#absent.issues ? undefined : this.#absent.value
  }

  /** True when an item is not whole without it. */
  get isRequired(): boolean {
    return this.sampleDefault !== undefined || !!this.#absent?.issues
  }

  #convert(way: 'encode' | 'decode', value: unknown, key: Item | undefined, codec = this.codec): unknown {
    if (!codec || value == null) return value
    try {
      return this.usesKey ? codec[way](value, key) : codec[way](value)
    } catch (cause) {
      const { name, code, message: said } = Object(cause)
      const message = codec.secret && name !== 'DynaloomError' ? 'The value is secret, so no more is said.' : said
      return fail(code === 'DECRYPTION_FAILED' ? code : 'INVALID_VALUE', `cannot be ${way}d. ${message}`, [this.name])
    }
  }

  /** A value as it would be read back, so that a key or a marker is the same whether it is made before or after that. */
  settled(value: unknown): unknown {
    if (!this.codec || this.codec.opaque || value === undefined) return value
    if (!this.hasParts) return this.decode(this.#convert('encode', value, undefined))
    return withDatesOf(this.withDates(this.decode(this.write(value))), value)
  }

  /** Checks what a user gives to be written. What equals a part of `old`, the value as it was read, is not transformed again. */
  accept(input: unknown, old?: unknown): Verdict {
    const simple = typeof input !== 'object' || this.outline.plain
    if (!simple) checkFinite(input, this.name)
    const verdict = old === undefined ? this.validate(input) : this.#conform(input)
    if (verdict.issues) return verdict
    const kept = old === undefined ? verdict.value : keptParts(old, input, verdict.value)
    const value = this.settled(kept)
    // What the schema turns into `undefined` is not stored, so a read must do without it.
    const isLost = value === undefined && input !== undefined && this.checkOnRead && whenMissing(this).issues
    if (isLost) return { issues: [{ message: UNREADABLE }] }
    if (value === undefined || (simple && typeof input !== 'bigint' && isCopy(input, value))) return { value }
    return this.#needsNoTrial(value) || this.#isReadable(value) ? { value } : { issues: [{ message: UNREADABLE }] }
  }

  /** True for a plain date, and where a read does not validate and cannot lose a date. */
  #needsNoTrial(value: unknown): boolean {
    const { kind } = this.outline
    if (isDate(value) && kind === 'date' && !this.codec) return true
    return !this.checkOnRead && (kind === 'any' || !takesContent(this.part) || keepsDates(value, null))
  }

  /** Stores the value and reads it back, as a trial. Under `z.string().transform(Number)` the read would refuse it. */
  #isReadable(value: unknown): boolean {
    const trip = (written: unknown): unknown => afterTrip(this.write(written, TRIAL_KEY), this.name)
    const stored = trip(value)
    const read = (): Verdict => this.valueOf(this.decode(stored, TRIAL_KEY), false)
    const { value: first, issues } = read()
    if (issues || !takesContent(this.part) || isSame(first, value)) return !issues
    // A fallback takes any value, so only the stored form shows that the read gave another.
    if (this.hasFallback && !this.codec?.secret && stored !== undefined && !equalValues(trip(first), stored))
      return false
    // A transform into a class is run again on every read, so it must give what it was given.
    const drifts = !this.codec?.opaque && !isSame(first, read().value) && !equalValues(trip(first), stored)
    return !drifts && keepsDates(value, first)
  }

  get hasFallback(): boolean {
    this.#showsFallback ??= this.checkOnRead && showsFallback(this.outline)
    return this.#showsFallback
  }

  get #hasDates(): boolean {
    this.#showsDates ??= takesContent(this.part) && showsDates(this.outline)
    return this.#showsDates
  }

  /** Content that is not validated still gets the dates that its schema shows. */
  withDates(content: unknown): unknown {
    return this.#hasDates ? withDatesOf(schemaForm(this.outline, content), content) : content
  }

  /** Validates content, in the form that the schema takes: with a Date for ISO text, say, or a Map for an object. */
  #conform(content: unknown): Verdict {
    const { outline } = this
    const direct =
      outline.plain || outline.kind === 'unknown' || outline.kind === 'any' ? this.validate(content) : undefined
    if (direct && !direct.issues) return direct
    const form = schemaForm(outline, content)
    const verdict = this.validate(form)
    // The outline may not show every place, such as the elements of an ArkType list or a literal that is a bigint.
    return verdict.issues ? this.validate(guessedForm(outline, form)) : verdict
  }

  /** The value that a read gives for some content, or with issues the content itself. Unless `round`, it has every digit. */
  valueOf(content: unknown, round = true): Verdict {
    if (content !== undefined && !this.checkOnRead) return { value: this.withDates(content) }
    const { value, issues } = content === undefined ? whenMissing(this) : this.#conform(content)
    if (issues) return { value: content, issues }
    return { value: isCopy(content, value) ? content : keptParts(content, content, value, { rounds: round }) }
  }

  /** Checks content in which some parts are the user's input. Those that are as in `old` are not transformed again. */
  parseContent(content: unknown, old: unknown): Verdict {
    const verdict = this.#conform(content)
    return verdict.issues ? verdict : { value: keptParts(old, content, verdict.value) }
  }

  /**
   * Content after a change that was worked out here, with what the schema's transforms make of that change: a limit, an
   * order or a total, say. Only a transform that leaves its own output as it is can be applied again like this.
   */
  normalised(content: unknown, old: unknown): unknown {
    if (!this.checkOnRead || content === undefined) return content
    const { value, issues } = this.#conform(content)
    if (issues || (isCopy(content, value) && !this.#hasDates)) return content
    const transforms = isSame(this.#conform(value).value, value)
    const transformed = (input: unknown): unknown => {
      const verdict = this.#conform(input)
      const output = verdict.issues ? input : keptParts(input, input, verdict.value, { transforms })
      return storedForm(this.outline, output, this.part)
    }
    return withStoredParts(this.outline, transformed(content), transformed(old), old, { storesDefaults: true })
  }

  decode(stored: unknown, key?: Item): unknown {
    return this.#convert('decode', stored, key)
  }

  /** The value of what is stored, or of nothing. Throws when the codec does. */
  read(stored: unknown, key: Item | undefined, check: boolean): Verdict {
    const content = this.decode(stored, key)
    return check || stored === undefined ? this.valueOf(content) : { value: this.withDates(content) }
  }

  /** The value of some members of what is stored, which cannot be validated. They still get the types that the schema shows. */
  readProjected(stored: unknown, key: Item | undefined): Verdict {
    const content = this.decode(stored, key)
    if (!this.checkOnRead) return { value: this.withDates(content) }
    return { value: withTypesOf(this.outline, schemaForm(this.outline, content), content) }
  }

  /** A value as it is stored. Undefined for an empty set, which is stored by leaving it out. */
  write(value: unknown, key?: Item): unknown {
    if (typeof value !== 'object' && !this.codec) return value
    const stored = this.#convert('encode', storedForm(this.outline, value, this.part), key)
    return typeof stored === 'object' && kindOf(stored) === 'SET' && membersOf(stored).length === 0 ? undefined : stored
  }

  /** As `decode`, but with every digit, where the codec can keep them. */
  contentOf(stored: unknown, key: Item): unknown {
    return this.#convert('decode', stored, key, this.#exact)
  }

  /** Content as it is stored, in place of `old`. A codec of the user's gets it in the form of the schema. */
  writeContent(content: unknown, key: Item, old?: unknown, oldKey = key): unknown {
    const exact = this.#exact
    if (!exact) return this.write(this.codec ? this.valueOf(content).value : content, key)
    const stored = this.#convert('encode', storedForm(this.outline, content, this.part), key, exact)
    if (!this.hasParts || old === undefined) return stored
    // A part that encodes as the old one does is that one, with whatever its codec would lose.
    const again = this.writeContent(this.contentOf(old, oldKey), oldKey)
    return withStoredParts(undefined, stored, again, old, { storesDefaults: true })
  }

  /**
   * What to store for `value` in place of `stored`, which is in the item at `key`. The parts that did not change stay
   * exactly as they are. A value is encoded afresh for `newKey`, and to rotate a secret.
   */
  rewrite(value: unknown, stored: unknown, key: Item, keeping: Keeping, newKey = key): unknown {
    if (stored === undefined || value === undefined) return this.write(value, newKey)
    const { codec, outline } = this
    const read = this.read(stored, key, true).value
    if (!codec) return withStoredParts(outline, this.write(value), this.write(read), stored, keeping)
    const old = this.contentOf(stored, key)
    // Only a codec knows the inside of an instance of a class.
    const hasInstances = !this.#exact && !isSame(read, this.read(stored, key, true).value)
    const next = hasInstances
      ? this.write(value, newKey)
      : this.writeContent(withStoredParts(outline, value, read, old, keeping), newKey, stored, key)
    // Encoding the old value again shows whether only the codec's own loss would differ. Under a random nonce it does not.
    const unchanged = equalValues(next, this.writeContent(old, key)) && kindOf(next) === kindOf(stored)
    return unchanged && !this.usesKey ? stored : next
  }
}
