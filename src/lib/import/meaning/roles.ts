// What a key says about its values: above all, whether they may be copied into the schema.

import { anywhere, ending } from "./words.ts";

export type Role =
  /** Never shown, not even a prefix or a range. */
  | "secret"
  | "person"
  /** Addresses and other ways to reach someone. */
  | "place"
  /** Free text, and the names of firms. */
  | "prose"
  | "id"
  /** A fixed vocabulary, even where the sample has one value. */
  | "category"
  /** A vocabulary if its values repeat. */
  | "label"
  /** The same, but the key could also hold a person, as a team named after its lead does. */
  | "grouping"
  | "unknown";

export const PEOPLE =
  "person|people|user|member|customer|client|contact|author|owner|employee|staff|manager|supervisor|boss|" +
  "assignee|reporter|reviewer|approver|requester|creator|editor|maintainer|contributor|committer|" +
  "sender|recipient|receiver|buyer|seller|payer|payee|holder|cardholder|beneficiary|tenant|landlord|guest|" +
  "patient|doctor|physician|nurse|student|teacher|instructor|tutor|coach|player|captain|speaker|attendee|" +
  "participant|candidate|applicant|passenger|driver|rider|courier|chef|waiter|cashier|clerk|technician|" +
  "lead|organi[sz]er|admin|moderator|analyst|engineer|developer|inspector|consultant|advis[eo]r|" +
  "salesperson|salesman|rep|representative|agent|director|actor|artist|writer|friend|follower|spouse|partner|" +
  "mother|father|guardian|kin|counterparty|recruiter|mentor|interviewer|visitor|donor|subscriber|referee|umpire|realtor|professor|lecturer|surgeon";

const RULES: readonly (readonly [RegExp, Role])[] = [
  [ending("user agent"), "prose"],
  [
    ending(
      "status|type|kind|category|level|severity|priority|tier|plan|role|mode|method|format|unit|uom|currency|currency code|" +
        "locale|language|lang|gender|sex|stage|phase|env|environment|protocol|scheme|encoding|charset|algorithm|alg|" +
        "visibility|difficulty|policy|direction|frequency|interval|object|event|event name|action|operation|op|" +
        "outcome|platform|gateway|channel|species|genre|cuisine|size|colou?r|time ?zone|tz|department|segment|class|temporality|card (?:company|brand|network)",
    ),
    "category",
  ],
  [
    anywhere(
      "password|passwd|pwd|pass ?phrase|passcode|secret|token|credential|authorization|bearer|cookie|session|" +
        "signature|salt|nonce|otp|pin|cvv|cvc|ssn|social security|passport|iban|api ?key|" +
        "(?:access|private|public|license|licence|ssh|auth|encryption|signing) key|" +
        "(?:card|account|routing|licen[sc]e|insurance|tax|national|vat) (?:number|num|no|id)",
    ),
    "secret",
  ],
  [ending("pass|pw|auth|hash|answer|last 4|last four"), "secret"],
  [ending("id|uuid|guid|uid|identifier|ref|sku|arn|serial|sha|etag"), "id"],
  [
    ending(
      `${PEOPLE}|by|(?:assigned|escalated|report|reports|paid|sold|ship|bill|reply) to|assigned|responsible|who|cc|bcc|login|handle|alias|initial|` +
        `(?:${PEOPLE}|first|last|middle|given|family|full|nick|screen|display|maiden|real|legal|sur|fore|f|l) ?name`,
    ),
    "person",
  ],
  [
    ending(
      "address|address line|line|street|street name|suite|apartment|city|city name|town|village|locality|suburb|county|" +
        "zip|zip ?code|post(?:al)? ?code|location|birthplace|hometown|" +
        "e ?mail|(?:tele)?phone|(?:phone|mobile|contact|house) (?:number|no)|mobile|tel|fax|host|host ?name|domain|ip",
    ),
    "place",
  ],
  [
    ending(
      "description|desc|comment|note|remark|message|msg|text|body|content|summary|subject|title|headline|caption|bio|" +
        "about|detail|feedback|review|memo|question|query|instruction|todo|excerpt|html|diagnosis|complaint|" +
        "(?:company|organi[sz]ation|org|employer|vendor|supplier|merchant)(?: name)?",
    ),
    "prose",
  ],
  [
    ending(
      "tag|keyword|state|result|brand|region|country|scope|permission|logger|service|industry|sector|material|condition|weather|breed|browser|os|nationality|" +
        "make|model|exchange|education|degree|major|discipline|special(?:i)?ty|occupation|profession",
    ),
    "label",
  ],
  [ending("label|group|team|source|reason|key"), "grouping"],
];

const OWNED_BY_PERSON = ending(`${PEOPLE}|name|profile|account|from|to`);

export function roleOf(phrase: string, owner: string): Role {
  if (/^(?:name|first|last|middle|given|family)$/.test(phrase) && OWNED_BY_PERSON.test(owner))
    return "person";
  if (/^(?:job|position) title$/.test(phrase)) return "label";
  return RULES.find(([pattern]) => pattern.test(phrase))?.[1] ?? "unknown";
}

const MONEY = anywhere("amount|(?:sub)?total|price|cost|balance|fee|fare|tax|net|gross|due|paid");
const NOT_MONEY = ending("count|quantity|qty|rate|percent|number|page|item|result|day|weight");

export function isMoney(phrase: string): boolean {
  return MONEY.test(phrase) && !NOT_MONEY.test(phrase);
}
