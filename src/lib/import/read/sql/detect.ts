// Tells SQL from other text, and one dialect from another.

import { DIALECTS, type Dialect } from "../../../sham/formats/options.ts";

const LEADING_COMMENT = /\s*(?:;|(?:--|#|\\|\.\w)[^\r\n]*|\/\*[^]*?\*\/)/y;
const DEFINITION =
  /\s*(?:(?:create|alter|drop)\s+(?:table|view|type|index|unique|schema|database|or)\s[^]*?[(;]|create\s+\w+\s+\w+\s*\(|insert\s+into\s[^]*?values\b|select\s[^]*?\sfrom\s[^]*?;)/iy;
/** These may also start a sentence or a header, so a table has to follow. */
const OTHER_STATEMENT =
  /\s*(?:create|alter|drop|set|use|pragma|select|begin|start|do|if|comment|grant|revoke|delimiter|source|declare|print|prompt|rem)\b[^,\t]/iy;
const TABLE = /\bcreate\s+(?:(?:or replace|unlogged|virtual)\s+)?table\s/i;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

export function isSql(text: string): boolean {
  let start = 0;
  while (matchesAt(LEADING_COMMENT, text, start)) start = LEADING_COMMENT.lastIndex;
  if (matchesAt(DEFINITION, text.slice(start, start + 2000), 0)) return true;
  return matchesAt(OTHER_STATEMENT, text, start) && TABLE.test(text);
}

const word = (choices: string) => new RegExp(`\\b(?:${choices})\\b`, "i");

/** Each sign counts once. Those that no other dialect allows weigh most. */
const SIGNS: readonly (readonly [Dialect, RegExp, weight: number])[] = [
  ["postgres", word("pg_catalog|plpgsql|search_path|from stdin|owner to|create extension"), 5],
  ["postgres", word("(?:big|small)serial|timestamptz|jsonb|bytea|citext|as enum|create domain"), 3],
  ["postgres", word("serial|as identity|with(?:out)? time zone|gen_random_uuid|partition of"), 2],
  ["postgres", /[\w')]::[a-z"]|\$\$\s*(?:begin|declare)|\w\[\]|\bpublic"?\./i, 3],
  [
    "mysql",
    /\bengine ?= ?\w|\/\*!\d|^delimiter |\bcharset ?=|\bforeign_key_checks\b|\bset names\b/im,
    5,
  ],
  ["mysql", /\bauto_increment\b|\benum ?\(|\bunique key\b|\bon update current_timestamp/i, 4],
  ["mysql", word("unsigned|(?:tiny|medium|long)(?:text|blob)|mediumint|varbinary"), 2],
  ["mysql", /`\w+`/, 1.5],
  ["sqlite", word("autoincrement|without rowid|pragma|sqlite_\\w+|nocase|create virtual"), 5],
  ["sqlite", /\) ?strict\b|\b(?:datetime|strftime|unixepoch) ?\(['")]|\braise ?\(/i, 4],
  ["sqlite", /\btable \[\w|[`"] (?:text|integer) primary key|` text\b[^;]{0,2000}` integer\b/i, 2],
  ["sqlite", word("datetime|blob"), 1],
  ["mysql", word("tinyint"), 1.2],
  ["sqlite", word("integer (?:not null )?primary key"), 0.5],
];

/** Rows and comments may say anything. */
const NOT_TELLING = /^(?:insert\b|\(|\d+\t|--(?! (?:postgresql|mysql|mariadb) )).*/gim;
const HEADER = /^-- (?:(postgresql) database dump|(?:mysql|mariadb) dump|phpmyadmin)/im;

const FOREIGN_SIGNS = [
  [
    "SQL Server",
    /^go\s*?$|\[dbo\]|\bidentity ?\(\d|\b(?:uniqueidentifier|datetime2|nonclustered)\b|varchar\]? ?\(max/im,
  ],
  ["Oracle", /\bn?varchar2\b|\bnumber ?\(\d|\bsysdate\b(?! ?\()/i],
] as const;

/** A dialect with this score outweighs the signs of a foreign database, which a comment may hold. */
const CERTAIN = 4;

export interface Origin {
  /** The dialect with the most signs, and none if the text shows no sign of any. */
  readonly dialect?: Dialect;
  /** The database that it seems to be written for, if that is none of the dialects. */
  readonly foreign?: string;
}

export function originOf(text: string): Origin {
  const header = HEADER.exec(text.slice(0, 1000));
  if (header) return { dialect: header[1] ? "postgres" : "mysql" };
  const telling = text.replace(NOT_TELLING, "");
  const scores = { postgres: 0, mysql: 0, sqlite: 0 };
  for (const [dialect, sign, weight] of SIGNS) if (sign.test(telling)) scores[dialect] += weight;
  const best = Math.max(...Object.values(scores));
  const foreign = best < CERTAIN && FOREIGN_SIGNS.find(([, sign]) => sign.test(telling));
  if (foreign) return { foreign: foreign[0] };
  return { dialect: DIALECTS.find((dialect) => best > 0 && scores[dialect] === best) };
}
