import { Zip, ZipDeflate } from "fflate";
import { ByteBuffer } from "../../data/bytes.ts";

/** A zip holds local time, so this is the same in every time zone. */
const MODIFIED = new Date(2000, 0, 1, 12);
/** Higher levels take longer, and save little. */
const LEVEL = 1;

interface Entry {
  readonly file: ZipDeflate;
  /** Compressed, and not yet in the zip. */
  readonly chunks: Uint8Array<ArrayBuffer>[];
  isEnded: boolean;
  /** Once it is this file's turn. */
  pass?: ZipDeflate["ondata"];
}

/** Appends to a file. */
export type Append = (bytes: Uint8Array, isLast?: boolean) => void;

/**
 * A zip that is written as it grows. While an earlier file is open, a later one waits here,
 * compressed. Left to wait in fflate, it would not come out until the next microtask.
 */
export class Archive {
  readonly out = new ByteBuffer();
  private readonly waiting: Entry[] = [];
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.out.append(bytes);
  });

  /** `parts` go before any other file. */
  constructor(private parts: Readonly<Record<string, string>>) {}

  open(path: string): Append {
    // Only now, so that a run which fails in its first rows has written nothing.
    for (const [name, text] of Object.entries(this.parts))
      this.add(name)(new TextEncoder().encode(text), true);
    this.parts = {};
    return this.add(path);
  }

  end(): void {
    this.zip.end();
  }

  private add(path: string): Append {
    const file = Object.assign(new ZipDeflate(path, { level: LEVEL }), { mtime: MODIFIED });
    const entry: Entry = { file, chunks: [], isEnded: false };
    file.ondata = (_, chunk) => entry.chunks.push(chunk);
    this.waiting.push(entry);
    return (bytes, isLast = false) => {
      file.push(bytes, isLast);
      entry.isEnded = isLast;
      this.passOn();
    };
  }

  private passOn(): void {
    for (let entry = this.waiting[0]; entry; entry = this.waiting[0]) {
      const { file, chunks, isEnded } = entry;
      if (!entry.pass) {
        const hold = file.ondata;
        this.zip.add(file);
        [entry.pass, file.ondata] = [file.ondata, hold];
      }
      for (const chunk of chunks.splice(0)) entry.pass(null, chunk, false);
      if (!isEnded) return;
      entry.pass(null, new Uint8Array(), true);
      this.waiting.shift();
    }
  }
}
