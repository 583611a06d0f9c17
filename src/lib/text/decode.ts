import { refuseBinary } from "./binary.ts";

/** Bytes beyond ASCII in a row. */
const FOREIGN_RUN = 4;
const XML_ENCODING = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["'](?!utf-?(?:8|16))([\w.:-]+)["']/i;

/**
 * The text of a file in UTF-8, UTF-16, Windows-1252 or the encoding that it declares as XML. Throws
 * an `Error` that names any other cause.
 */
export function decodeText(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]) => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff))
    throw new Error("It is in UTF-32. Save it as UTF-8.");
  if (startsWith(0xff, 0xfe)) return decodeStrictly(bytes, "UTF-16LE");
  if (startsWith(0xfe, 0xff)) return decodeStrictly(bytes, "UTF-16BE");
  refuseBinary(bytes);
  if (bytes.includes(0))
    throw new Error(
      "It has zero bytes, so it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8.",
    );
  const declared = XML_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  // These have only ASCII bytes. Any other file that is valid UTF-8 is that, whatever it declares.
  if (declared && /2022/.test(declared)) return decodeStrictly(bytes, declared);
  try {
    return decodeStrictly(bytes, "UTF-8");
  } catch (cause) {
    if (startsWith(0xef, 0xbb, 0xbf)) throw cause;
    if (!declared) refuseOtherEncodings(bytes);
    return decodeStrictly(bytes, declared ?? "windows-1252");
  }
}

/** Every byte is valid in Windows-1252, so reading another encoding as that would fail silently. */
function refuseOtherEncodings(bytes: Uint8Array): void {
  const lossy = new TextDecoder().decode(bytes);
  const lengthOf = (others: RegExp) => lossy.replace(others, "").length;
  const invalid = lengthOf(/[^\uFFFD]+/g);
  const valid = lengthOf(/[\p{ASCII}\uFFFD]+/gu);
  if (valid >= invalid) {
    const line = lossy.slice(0, lossy.indexOf("\uFFFD")).split("\n").length;
    throw new Error(
      `It is UTF-8, but line ${line} has a byte that is not. Save it again as UTF-8.`,
    );
  }
  // Western languages have single accented letters; other scripts have whole words of high bytes.
  let [high, inWords, run] = [0, 0, 0];
  for (const byte of bytes) {
    run = byte < 0x80 ? 0 : run + 1;
    if (run > 0) high++;
    if (run >= FOREIGN_RUN) inWords += run === FOREIGN_RUN ? run : 1;
  }
  if (inWords > high / 2)
    throw new Error(
      "It is in a code page other than Windows-1252, such as GBK or Windows-1251. Save it as UTF-8.",
    );
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, Node 20 decodes Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const problem =
      cause instanceof RangeError
        ? "which cannot be read. Save it as UTF-8"
        : "but is not valid in that encoding";
    throw new Error(`It is marked as ${encoding}, ${problem}.`, { cause });
  }
}
