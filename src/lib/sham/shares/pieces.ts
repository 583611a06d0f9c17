// A run's bytes as several threads hand them over, and how they are put in order.

export interface Piece {
  readonly chunks: readonly Uint8Array<ArrayBuffer>[];
  /** How many bytes of the run it stands for, which is more than it has once it is in a zip. */
  readonly size: number;
  readonly rows: number;
  /** The lane that has the next piece; none at the end of the run. */
  readonly next?: number;
  /** Whether the other lanes will be needed, and should start. */
  readonly isSplit?: boolean;
}

/** Asks a lane for its next piece. It may be asked again before it has answered. */
export type LaneReader = () => Promise<Piece>;

/** More would cost memory, and wait for the one that writes. */
export const MOST_LANES_BY_DEFAULT = 8;

const PIECE_BYTES = 1 << 20;
/** Short, since the other lanes start only when the first piece has come. */
const PIECE_MS = 20;
/** How many pieces a lane may be ahead: enough to keep it busy, and all the memory that it takes. */
const AHEAD = 4;

/** The next pieces of a lane as one, which is worth sending and not long in coming. */
export function gather(pieces: Iterator<Piece>, lane: number): Piece {
  const deadline = performance.now() + PIECE_MS;
  const parts: Piece[] = [];
  let length = 0;
  do {
    const { done, value } = pieces.next();
    if (done) break;
    parts.push(value);
    length += value.size;
  } while (parts.at(-1)!.next === lane && length < PIECE_BYTES && performance.now() < deadline);
  const sum = (key: "size" | "rows") => parts.reduce((total, part) => total + part[key], 0);
  return {
    ...parts.at(-1),
    chunks: parts.flatMap(({ chunks }) => chunks),
    size: sum("size"),
    rows: sum("rows"),
  };
}

/** The pieces of a whole run. Lanes other than the first are opened only if it asks for them. */
export async function* inOrder(
  lanes: number,
  open: (lane: number) => LaneReader,
): AsyncGenerator<Piece> {
  const started: { readonly read: LaneReader; readonly asked: Promise<Piece>[] }[] = [];
  const askAhead = (lane: number, count: number) => {
    const { read, asked } = (started[lane] ??= { read: open(lane), asked: [] });
    while (asked.length < count) {
      asked.push(read());
      // A failure counts when its turn comes, if that ever does.
      asked.at(-1)!.catch(() => {});
    }
    return asked;
  };
  for (let lane: number | undefined = 0; lane !== undefined;) {
    const piece: Piece = await askAhead(lane, 1).shift()!;
    if (piece.isSplit) for (let each = lanes - 1; each >= 0; each--) askAhead(each, AHEAD);
    else if (piece.next !== undefined) askAhead(piece.next, 1);
    yield piece;
    lane = piece.next;
  }
}
