export function toBase64(bytes: Uint8Array): string {
  let text = ''
  // In slices, because a call takes only so many arguments.
  for (let i = 0; i < bytes.length; i += 8192) text += String.fromCharCode(...bytes.subarray(i, i + 8192))
  return btoa(text)
}

// The type is Uint8Array<ArrayBuffer>, which TypeScript cannot read before 5.7.
export const fromBase64 = (text: string): ReturnType<typeof Uint8Array.of> =>
  Uint8Array.from(atob(text), (c) => c.charCodeAt(0))
