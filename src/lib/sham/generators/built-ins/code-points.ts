const SURROGATE = /[\ud800-\udfff]/;

export function countCodePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += unitsAt(text, at)) count++;
  return count;
}

/** The first `to` code points, without the first `from`. */
export function sliceCodePoints(text: string, from: number, to: number): string {
  return text.slice(offsetOf(text, from), offsetOf(text, to));
}

function offsetOf(text: string, position: number): number {
  let at = 0;
  for (let passed = 0; passed < position; passed++) at += unitsAt(text, at);
  return at;
}

function unitsAt(text: string, at: number): number {
  return text.codePointAt(at)! > 0xffff ? 2 : 1;
}
