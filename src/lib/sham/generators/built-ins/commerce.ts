import { toText } from "../../data/convert.ts";
import type { Datum } from "../../data/datum.ts";
import { refuse, refuseChoice } from "../arguments.ts";
import { ean, luhn, modulo11 } from "./check-digits.ts";
import { category, optional, required, TEXT } from "./define.ts";
import { IBAN } from "./iban.ts";
import { PRODUCT } from "./product.ts";

const SCHEMES = new Map<Datum, (digits: string) => number>([
  ["luhn", luhn],
  ["ean", ean],
  ["isbn10", modulo11],
]);

const ISBN_DIGITS = 9;

export const COMMERCE = category("Commerce", [
  PRODUCT,
  IBAN,
  {
    name: "withCheckDigit",
    parameters: [required("digits", "text", "integer"), optional("scheme", "text", "luhn")],
    summary:
      'Digits followed by their check digit, as text. Spaces and hyphens stay. The schemes are "luhn" (cards, IMEI), "ean" (EAN, UPC, ISBN-13) and "isbn10".',
    example: 'withCheckDigit(/978\\d{9}/, "ean")',
    passesNull: true,
    result: TEXT,
    validate([digits, scheme]) {
      if (scheme !== undefined) checkOf(scheme);
      if (digits !== undefined) digitsOf(digits, scheme);
    },
    generate(_, [digits, scheme]) {
      const check = checkOf(scheme!)(digitsOf(digits!, scheme));
      return toText(digits!) + (check === 10 ? "X" : check);
    },
  },
]);

function checkOf(scheme: Datum): (digits: string) => number {
  return SCHEMES.get(scheme) ?? refuseChoice("scheme", [...SCHEMES.keys()] as string[], scheme);
}

function digitsOf(written: Datum, scheme: Datum | undefined): string {
  const text = toText(written);
  if (!/^\d[\d -]*$/.test(text))
    refuse("digits", "digits, with or without spaces and hyphens", written);
  const digits = text.replace(/[ -]/g, "");
  if (scheme === "isbn10" && digits.length !== ISBN_DIGITS)
    refuse("digits", "nine digits for an ISBN-10", written);
  return digits;
}
