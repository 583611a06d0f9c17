import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { toJson } from "../../data/convert.ts";
import { category, required, TEXT } from "./define.ts";

/** Few enough to pass as arguments. */
const BYTES_AT_ONCE = 8192;

const encoder = new TextEncoder();

export const ENCODINGS = category("Text", [
  {
    name: "json",
    parameters: [{ name: "value" }],
    summary: "A value as compact JSON text.",
    example: 'json({ "id": (1, 99), "tags": ["new"] })',
    result: TEXT,
    generate: (_, [value]) => toJson(value!),
  },
  {
    name: "base64",
    parameters: [required("text", "text")],
    summary: "The Base64 of a text's UTF-8 bytes.",
    example: 'base64("user:secret")',
    passesNull: true,
    result: TEXT,
    generate: (_, [text]) => base64(encoder.encode(text as string)),
  },
  {
    name: "sha256",
    parameters: [required("text", "text")],
    summary: "The SHA-256 hash of a text's UTF-8 bytes, in hexadecimal.",
    example: 'sha256("abc")',
    passesNull: true,
    result: TEXT,
    generate: (_, [text]) => bytesToHex(sha256(encoder.encode(text as string))),
  },
]);

function base64(bytes: Uint8Array): string {
  let binary = "";
  for (let i = 0; i < bytes.length; i += BYTES_AT_ONCE)
    binary += String.fromCharCode(...bytes.subarray(i, i + BYTES_AT_ONCE));
  return btoa(binary);
}
