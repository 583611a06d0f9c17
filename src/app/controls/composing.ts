import type { KeyboardEvent } from "react";

/** What browsers report for a key that an input method has taken. */
const INPUT_METHOD_KEY = 229;

/** Whether a key belongs to an input method, such as the Enter that confirms a Japanese word. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  // Safari ends the composition first, so there only the code tells.
  return nativeEvent.isComposing || nativeEvent.keyCode === INPUT_METHOD_KEY;
}
