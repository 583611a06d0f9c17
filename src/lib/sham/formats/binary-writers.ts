// The site's build puts `worker/binary-writers.ts` in this file's place, which loads it on demand.

import { parquetFormat } from "./parquet/parquet.ts";
import { xlsxFormat } from "./xlsx/xlsx.ts";

export const BINARY_WRITERS = { xlsx: xlsxFormat, parquet: parquetFormat };
