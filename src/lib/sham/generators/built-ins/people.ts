import { EncodedTable, type TextSource } from "../../data/bytes.ts";
import { TWO_DIGITS } from "../../data/dates.ts";
import { category, fromFaker, optional, TEXT } from "./define.ts";
import { handle, mailAddress } from "./handles.ts";
import { namesIn } from "./names.ts";
import { PERSON } from "./person.ts";
import { PHONE } from "./phone.ts";

const NAME_PARTS = [optional("name", "text"), optional("lastName", "text")];

const DASH = 0x2d;
const DIGIT_PAIRS = new EncodedTable(TWO_DIGITS);

/** As in North America, the first two groups of a number don't start with 0 or 1. */
const phoneNumber: TextSource = (random, out) => {
  for (let group = 0; group < 2; group++) {
    out.number(random.int(200, 999));
    out.byte(DASH);
  }
  out.entry(DIGIT_PAIRS, random.below(100));
  out.entry(DIGIT_PAIRS, random.below(100));
};

export const PEOPLE = category("People", [
  PERSON,
  {
    name: "firstName",
    summary: "A first name.",
    result: TEXT,
    text: ({ locale }) => namesIn(locale).first,
  },
  {
    name: "lastName",
    summary: "A last name.",
    result: TEXT,
    text: ({ locale }) => namesIn(locale).last,
  },
  {
    name: "name",
    summary: "A first and a last name in the locale's order, without a title.",
    result: TEXT,
    text: ({ locale }) => namesIn(locale).full,
  },
  PHONE,
  {
    name: "phoneNumber",
    summary:
      "A number such as 555-123-4567, in every locale. For one that validators accept, use phone.",
    result: TEXT,
    text: () => phoneNumber,
  },
  {
    name: "email",
    parameters: NAME_PARTS,
    summary:
      "An ASCII address at example.com, .org or .net, made from a full name or a first and last name if given.",
    example: 'email("Ada Lovelace")',
    passesNull: true,
    result: TEXT,
    spell: mailAddress,
  },
  {
    name: "username",
    parameters: NAME_PARTS,
    summary: "An ASCII user name, made from a full name or a first and last name if given.",
    example: 'username("Ada", "Lovelace")',
    passesNull: true,
    result: TEXT,
    spell: handle,
  },
  fromFaker("jobTitle", "A job title.", (faker) => faker.person.jobTitle()),
  fromFaker("company", "A company's name.", (faker) => faker.company.name()),
]);
