// Tells binary files by their first bytes, so that an error can say what was given.

/* eslint-disable no-control-regex -- the signatures are bytes */

const ZIP = /^PK(?:\x03\x04|\x05\x06)/;
const UNPACK = "Unpack it first.";

const KINDS: readonly (readonly [start: RegExp, what: string, advice?: string])[] = [
  [ZIP, "a workbook or a zip archive"],
  [
    /^\xD0\xCF\x11\xE0/,
    "an old Office file such as .xls, or one with a password",
    "Save it as .xlsx without a password, or as CSV.",
  ],
  [/^%PDF-\d/, "a PDF document"],
  [/^PAR1.*[\0\x15]/s, "a Parquet file", "Save some of its rows as CSV or JSON."],
  [/^(?:Obj\x01|ARROW1\0)/, "an Avro or Arrow file", "Save some of its rows as CSV or JSON."],
  [/^SQLite format 3\0/, "an SQLite database", "Import what its .schema command prints."],
  [/^PGDMP[\0-\x02]/, "a PostgreSQL archive", "Import what pg_restore --schema-only -f - prints."],
  [/^\x1F\x8B/, "a gzip archive", UNPACK],
  [
    /^(?:BZh\d1AY|\xFD7zXZ|\x28\xB5\x2F\xFD|7z\xBC\xAF|Rar!\x1A|.{257}ustar[\0 ])/s,
    "an archive",
    UNPACK,
  ],
  [/^\x89PNG/, "a PNG image"],
  [/^\xFF\xD8\xFF/, "a JPEG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^RIFF....WEBP/s, "a WebP image"],
  [/^(?:\0...ftyp|RIFF....(?:WAVE|AVI )|ID3[\x02-\x04]|OggS\0)/s, "a sound, picture or video file"],
  [/^(?:\x7FELF|MZ\x90\0|\xCF\xFA\xED\xFE|\0asm)/, "a program"],
];

const startOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 300));

export function isZip(bytes: Uint8Array): boolean {
  return ZIP.test(startOf(bytes));
}

/** Throws an `Error` that names a known kind of binary file. */
export function refuseBinary(bytes: Uint8Array): void {
  const start = startOf(bytes);
  const [, what, advice = ""] = KINDS.find(([pattern]) => pattern.test(start)) ?? [];
  if (what) throw new Error(`It is ${what}, not text. ${advice}`.trim());
}
