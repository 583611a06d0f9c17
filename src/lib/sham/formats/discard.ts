import { ByteBuffer } from "../data/bytes.ts";
import { LayoutCache, type Writer } from "./writer.ts";

/** A writer that asks for every value and writes none. */
export function discardingWriter(): Writer {
  const plans = new LayoutCache(({ keys }) => keys.map((_, position) => ({ position })));
  const ignore = () => {};
  return {
    out: new ByteBuffer(0),
    beginObject: (layout) => plans.get(layout),
    beginRun: ignore,
    beginDocument: ignore,
    endDocument: ignore,
    endRun: ignore,
    field: ignore,
    key: ignore,
    endObject: ignore,
    beginArray: ignore,
    element: ignore,
    endArray: ignore,
    string: ignore,
    text: ignore,
    number: ignore,
    numeral: ignore,
    boolean: ignore,
    null: ignore,
  };
}
