export type CommandClass = new (input: any) => { middlewareStack: { add(middleware: any, options: any): void } }

// Inside a JSON string every quote is escaped, so this matches only a member's name.
const PROTO_NAME = /(?<=[{,]\s*)"__proto__"(?=\s*:)/g
const INSIDE_THE_PARSER = { step: 'deserialize', priority: 'low' }
const BEFORE_CONTENT_LENGTH = { step: 'build', priority: 'high' }

const withMiddleware = (Command: CommandClass, middleware: unknown, options: object): CommandClass =>
  class extends Command {
    constructor(input: unknown) {
      super(input)
      this.middlewareStack.add(middleware, options)
    }
  }

/**
 * The SDK's parser wipes the value of an attribute named `__proto__`. This command renames it in the reply to the
 * empty name, which DynamoDB never uses and `unmarshall` turns back. It is a class of its own because a client with
 * `cacheMiddleware` shares one handler between all commands of a class.
 */
export function keepingProto(Command: CommandClass, sdkClient: any): CommandClass {
  const rename = (next: (args: unknown) => Promise<any>) => async (args: unknown) => {
    const result = await next(args)
    const { response } = result
    if (!response?.body) return result
    if (!ArrayBuffer.isView(response.body)) response.body = await sdkClient.config.streamCollector(response.body)
    const text = new TextDecoder().decode(response.body)
    if (text.includes('"__proto__"')) response.body = new TextEncoder().encode(text.replace(PROTO_NAME, '""'))
    return result
  }
  return withMiddleware(Command, rename, INSIDE_THE_PARSER)
}

/** A command for one request, whose body is `body`. The serializer of older releases drops `__proto__`. */
export function sending(Command: CommandClass, body: string): CommandClass {
  const replace = (next: (args: unknown) => unknown) => (args: any) => {
    args.request.body = body
    return next(args)
  }
  return withMiddleware(Command, replace, BEFORE_CONTENT_LENGTH)
}
