// Keys such as `name` and `description` say nothing until it is known what they are of.

import {
  ADDRESS,
  choice,
  COMPANY,
  NOUN,
  PERSON,
  PHRASE,
  PRODUCT,
  PROSE,
  text,
  type Guess,
} from "./guesses.ts";
import { PEOPLE } from "./roles.ts";
import { anywhere, ending } from "./words.ts";

export interface Subject {
  /** What it is called. */
  readonly words: RegExp;
  /** Keys that give it away where nothing names it. */
  readonly shownBy?: RegExp;
  readonly name?: Guess;
  /** Its name, unless this is set. */
  readonly title?: Guess;
  readonly description?: Guess;
  readonly code?: Guess;
  readonly category?: Guess;
}

export const FIRMS =
  "company|organi[sz]ation|org|employer|vendor|supplier|brand|business|manufacturer|merchant|publisher|carrier|shipper";
export const JOB = text("jobTitle", 50);
export const DEPARTMENT = choice("Engineering|Sales|Marketing|Finance|Support|Operations|Legal");
export const LANGUAGE_CODE = choice("en|es|fr|de|it|pt|ja");
export const ROLE = choice("admin|editor|member|viewer");
export const STATUS = choice("active|pending|inactive|archived");

export const VARIANT_COLORS = ["Black", "White", "Gray", "Navy", "Green", "Red", "Sand", "Blue"];

const named = (words: string, name: Guess, more?: Partial<Subject>): Subject => ({
  words: ending(words),
  name,
  ...more,
});

export const SOMEONE = named(`${PEOPLE}|profile|full|real|legal|child`, PERSON.name, {
  shownBy: anywhere("e ?mail|phone|age|gender|sex|birth\\w*|dob|user ?name|salary"),
  title: JOB,
  description: PROSE.bio,
});

export const TASK = named("task|todo|to do|issue|ticket|bug|card|reminder", PROSE.task, {
  shownBy:
    /^(?=.*\b(?:title|subject)\b).*\b(?:assignee|assigned|requester|reporter|priority|milestone|resolution|state\b.*\blabel)\b/,
});

/** The more particular first. */
export const SUBJECTS: readonly Subject[] = [
  named(
    "drink|beverage",
    choice("Latte|Cappuccino|Flat White|Green Tea|Iced Tea|Hot Chocolate|Lemonade|Orange Juice"),
  ),
  named(
    "pastry|dessert|cake",
    choice("Almond Croissant|Cinnamon Roll|Apple Turnover|Carrot Cake|Cheesecake|Brownie|Scone"),
  ),
  named(
    "dish|recipe|meal|food|menu item",
    { ...text("recipe", 50), member: "name" },
    {
      // What has ingredients and a price may be a shampoo.
      shownBy: /\b(?:cuisine|calorie)\b|^(?!.*\bprice\b).*\bingredient\b/,
      description: text("food.description", 255),
    },
  ),
  named("book|movie|film", text("book.title", 70), {
    shownBy: anywhere("isbn|director"),
    category: text("book.genre", 25),
  }),
  named("song|track", text("music.songName", 70), { shownBy: anywhere("album|artist") }),
  named("variant|variation", choice(VARIANT_COLORS.join("|")), { code: PRODUCT.sku }),
  named("product|item|good|merchandise", PRODUCT.name, {
    shownBy: anywhere("price|sku|stock|quantity|qty|brand|product type|vendor|variant"),
    description: PRODUCT.description,
    code: PRODUCT.sku,
    category: PRODUCT.category,
  }),
  TASK,
  named("artist|band", text("music.artist", 50), { description: PROSE.bio }),
  SOMEONE,
  named(`${FIRMS}|institution|school|shop|store|restaurant|hotel|bank|agency|work`, COMPANY, {
    description: PHRASE,
  }),
  named("post|article|blog|page|story|news|document|entry|chapter|lesson", PROSE.title),
  named("comment|message|reply|note|tweet|chat|notification", PROSE.title, {
    description: PROSE.comment,
  }),
  named("review|feedback|testimonial|rating", PROSE.title, { description: PROSE.review }),
  named("event|course|video|episode|topic|thread|talk|meeting", PROSE.title),
  named("project|campaign|initiative", PHRASE),
  named("city|town|place|location|venue|station|warehouse|branch|office|site", ADDRESS.city, {
    shownBy: anywhere("elevation|altitude|population"),
  }),
  named("country|nation", ADDRESS.country, { code: ADDRESS.countryCode }),
  named("state|province|region|territory", ADDRESS.region, { code: ADDRESS.regionCode }),
  named("street", text("location.street", 40)),
  named("currency", text("finance.currencyName", 60), { code: text("currency", 3) }),
  named("language", choice("English|Spanish|French|German|Italian|Portuguese|Japanese"), {
    code: LANGUAGE_CODE,
  }),
  named("category", text("commerce.department", 15)),
  named("department|team|division", DEPARTMENT),
  named("job|position|vacancy|occupation", JOB),
  named(
    "skill",
    choice(
      "SQL|Python|Excel|Project Management|Data Analysis|Public Speaking|Negotiation|Copywriting|Budgeting|Mentoring|Customer Service|UX Design",
    ),
  ),
  named(
    "hobby|interest",
    choice("Hiking|Photography|Cooking|Chess|Gardening|Cycling|Reading|Piano|Travel|Pottery"),
  ),
  named(
    "diagnosis|disease|illness",
    choice(
      "Anemia|Arthritis|Asthma|Back pain|Bronchitis|Concussion|Dermatitis|Gastritis|Hypertension|Influenza|Insomnia|Migraine|Pneumonia|Sinusitis|Sprained ankle|Tonsillitis",
    ),
  ),
  named(
    "medication|medicine|drug",
    choice(
      "Amlodipine|Amoxicillin|Aspirin|Atorvastatin|Cetirizine|Ibuprofen|Insulin|Levothyroxine|Losartan|Metformin|Naproxen|Omeprazole|Prednisone|Warfarin",
    ),
  ),
  named("airline", { ...text("airline.airline", 40), member: "name" }),
  named("role", ROLE),
  named("status", STATUS),
  named("plan|tier", choice("Free|Starter|Pro|Team|Enterprise")),
  named("tag|label|keyword", NOUN),
  named("genre", text("music.genre", 25)),
  named("album|playlist", text("music.album", 90)),
  named("ingredient", text("food.ingredient", 35)),
  named("pet|dog|cat|animal", text("animal.petName", 15)),
  named("colou?r", text("color.human", 15), { code: text("color", 7) }),
  named("car|vehicle", text("vehicle.vehicle", 40)),
  named("file|attachment|upload", text("system.commonFileName", 70)),
  named("host|domain|server", text("internet.domainName", 45)),
];

export function isSubject(phrase: string): boolean {
  return subjectNamed(phrase) !== undefined;
}

export function subjectNamed(phrase: string): Subject | undefined {
  return SUBJECTS.find(({ words }) => words.test(phrase));
}

export function subjectShownBy(siblings: string): Subject | undefined {
  return SUBJECTS.find(({ shownBy }) => shownBy?.test(siblings));
}
