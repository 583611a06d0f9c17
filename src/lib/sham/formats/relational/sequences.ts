import type { SqlDialect } from "../sql-dialects.ts";

/**
 * For PostgreSQL: moves each sequence that feeds a column of these tables past the column's values.
 * It is found in the catalogue, since a column may own it or only name it in its default.
 */
export function advanceSequences(tables: readonly string[], { string }: SqlDialect): string {
  const body = `
DECLARE fed record;
BEGIN
  FOR fed IN
    SELECT DISTINCT attrelid::regclass AS tab, attname, seqrelid::regclass AS seq, seqmax
    FROM pg_attribute
    LEFT JOIN pg_attrdef def ON adrelid = attrelid AND adnum = attnum
    LEFT JOIN pg_depend ON classid = 'pg_attrdef'::regclass AND objid = def.oid
    JOIN pg_type ON pg_type.oid = atttypid AND typcategory = 'N'
    JOIN pg_sequence ON seqincrement > 0
      AND seqrelid IN (refobjid, pg_get_serial_sequence(attrelid::regclass::text, attname)::regclass)
    WHERE attnum > 0 AND NOT attisdropped AND attrelid = ANY (ARRAY[${tables.map(string).join(", ")}]::regclass[])
  LOOP
    EXECUTE format('SELECT setval(%L, least(max(%I), %s)::bigint) FROM %s HAVING max(%2$I) >= (SELECT last_value FROM %1$s)',
      fed.seq, fed.attname, fed.seqmax, fed.tab);
  END LOOP;
END
`;
  // A table's name may hold the usual quote.
  let mark = "$$";
  for (let number = 1; body.includes(mark); number++) mark = `$q${number}$`;
  return `DO ${mark}${body}${mark};\n`;
}
