import { addWriters } from "./create.ts";
import { parquetFormat } from "./parquet/parquet.ts";
import { xlsxFormat } from "./xlsx/xlsx.ts";

addWriters({ xlsx: xlsxFormat, parquet: parquetFormat });
