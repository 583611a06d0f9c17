const BYTE_UNITS = ["bytes", "kB", "MB", "GB", "TB", "PB"];

export function formatBytes(bytes: number, digits = 3): string {
  const rounded = Number(bytes.toPrecision(digits));
  const power = Math.min(Math.floor(Math.log10(Math.max(rounded, 1)) / 3), BYTE_UNITS.length - 1);
  return `${(rounded / 1000 ** power).toLocaleString("en")} ${BYTE_UNITS[power]}`;
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatRows(rows: number): string {
  return formatCount(rows, "row");
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400
    ? `${Math.round(seconds / 60)} min`
    : `${Math.round(seconds / 3600).toLocaleString("en")} h`;
}
