import type { Random } from "../../random/random.ts";
import { BANKS } from "../tables/banks.ts";
import {
  complement,
  hybrid11,
  luhn,
  modulo11,
  modulo97,
  remainder97,
  twoDigits,
  weightedSum,
} from "./check-digits.ts";
import { ByCountry, COUNTRY } from "./countries.ts";
import { TEXT, type BuiltIn } from "./define.ts";
import { digits } from "./drawing.ts";

/** Makes the national part of an IBAN from a bank's code. */
type Account = (bank: string, random: Random) => string;
type Check = (digits: string) => number | string;

const signed = (text: string, check: Check) => text + check(text);

/** Digits up to a length, and then the check of everything before it. */
function filled(length: number, check: Check = () => ""): Account {
  return (bank, random) => signed(bank + digits(random, length - bank.length), check);
}

/** Draws again where a check modulo 11 comes to 10, since no account has such a number. */
function signedModulo11(
  start: string,
  count: number,
  check: (digits: string) => number,
  random: Random,
): string {
  for (;;) {
    const text = start + digits(random, count);
    if (check(text) < 10) return signed(text, check);
  }
}

const byWeights =
  (modulus: number, ...weights: number[]) =>
  (text: string) =>
    complement(weightedSum(text, weights), modulus);

const czech = byWeights(11, 2, 4, 8, 5, 10, 9, 7, 3, 6);
const estonian = byWeights(10, 7, 3, 1);
const hungarian = byWeights(10, 3, 7, 9, 1);
const norwegian = byWeights(11, 2, 3, 4, 5, 6, 7);
const polish = byWeights(10, 7, 9, 3, 1);
const spanishRest = byWeights(11, 6, 3, 7, 9, 10, 5, 8, 4, 2, 1);
const spanish = (text: string) => (spanishRest(text) === 10 ? 1 : spanishRest(text));

/** What a digit counts for in the first, third and every other place of an Italian account. */
const ITALIAN_ODD = [1, 0, 5, 7, 9, 13, 15, 17, 19, 21];

function italian(text: string): string {
  let sum = 0;
  for (let i = 0; i < text.length; i++)
    sum += i % 2 ? Number(text[i]) : ITALIAN_ODD[Number(text[i])]!;
  return String.fromCharCode(0x41 + (sum % 26));
}

const czechAccount: Account = (bank, random) =>
  `${bank}000000${signedModulo11("", 9, czech, random)}`;

const ACCOUNTS: Readonly<Record<string, Account>> = {
  AT: filled(16),
  BE: filled(10, (text) => twoDigits(remainder97(text) || 97)),
  BR: (bank, random) => `${bank}0${digits(random, 14)}C1`,
  CH: filled(17),
  CZ: czechAccount,
  DE: (bank, random) => bank + signed(digits(random, 9), luhn),
  DK: filled(14),
  EE: (bank, random) => `${bank}00${signed(bank + digits(random, 9), estonian)}`,
  ES(bank, random) {
    const [branch, account] = [bank + digits(random, 4), digits(random, 10)];
    return signed(branch, spanish) + spanish(account) + account;
  },
  FI: filled(13, luhn),
  FR: filled(21, (text) => twoDigits(97 - remainder97(`${text}00`))),
  GB: filled(18),
  GR: filled(23),
  HR: (bank, random) => signed(bank, hybrid11) + signed(`3${digits(random, 8)}`, hybrid11),
  HU: (bank, random) =>
    `${signed(bank + digits(random, 4), hungarian)}${signed(digits(random, 7), hungarian)}00000000`,
  IE: filled(18),
  IT(bank, random) {
    const text = `${bank}${digits(random, 5)}0000${digits(random, 8)}`;
    return italian(text) + text;
  },
  LT: filled(16),
  LU: filled(16),
  LV: filled(17),
  MK: filled(13, modulo97),
  NL: (bank, random) => `${bank}0${signedModulo11("", 8, modulo11, random)}`,
  NO: (bank, random) => signedModulo11(bank, 6, norwegian, random),
  PL: (bank, random) => `${signed(bank + digits(random, 4), polish)}0000${digits(random, 12)}`,
  PT: filled(19, modulo97),
  RO: filled(20),
  RS: filled(16, modulo97),
  SE: (bank, random) => `${bank}000000${digits(random, 11)}`,
  SI: filled(13, modulo97),
  SK: czechAccount,
  TR: (bank, random) => `${bank}0${digits(random, 16)}`,
  UA: (bank, random) => `${bank}000002620${digits(random, 10)}`,
};

const countries = new ByCountry(
  "iban",
  BANKS,
  (banks, code) => ({ code, banks: banks.split(" "), account: ACCOUNTS[code]! }),
  "DE",
);

export const IBAN: BuiltIn = {
  name: "iban",
  parameters: [COUNTRY],
  summary:
    "A bank account's IBAN, with its national check digits right too. The country is by default the locale's, and Germany for en.",
  example: 'iban("FR")',
  result: TEXT,
  validate: countries.validate,
  checkLocale: countries.checkLocale,
  generate(random, [country], { locale }) {
    const { code, banks, account } = countries.get(country, locale);
    const national = account(random.pick(banks), random);
    return code + modulo97(national + code) + national;
  },
};
