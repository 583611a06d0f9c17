/** The text of a file in UTF-8, UTF-16 or Windows-1252. Throws an `Error` that names any other cause. */
export function decodeText(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]) => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff))
    throw new Error("It is in UTF-32. Save it as UTF-8.");
  if (startsWith(0xff, 0xfe)) return decodeStrictly(bytes, "UTF-16LE");
  if (startsWith(0xfe, 0xff)) return decodeStrictly(bytes, "UTF-16BE");
  if (bytes.includes(0))
    throw new Error(
      "It has zero bytes, so it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8.",
    );
  try {
    return decodeStrictly(bytes, "UTF-8");
  } catch (cause) {
    if (startsWith(0xef, 0xbb, 0xbf)) throw cause;
    // Without `stream`, Node 20 decodes this as Latin-1.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`It is marked as ${encoding}, but is not valid in that encoding.`, { cause });
  }
}
