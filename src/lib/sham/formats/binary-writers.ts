import { parquetFormat } from "./parquet/parquet.ts";
import { xlsxFormat } from "./xlsx/xlsx.ts";

export const BINARY_WRITERS = { xlsx: xlsxFormat, parquet: parquetFormat };
