import type { Settings } from "../../lib/settings.ts";
import comments from "./comments.sham?raw";
import customers from "./customers.sham?raw";
import firebase from "./firebase.sham?raw";
import database from "./database.sham?raw";
import friends from "./friends.sham?raw";
import geojson from "./geojson.sham?raw";
import logs from "./logs.sham?raw";
import organisation from "./organisation.sham?raw";
import pagedApi from "./paged-api.sham?raw";
import regexes from "./regexes.sham?raw";
import rss from "./rss.sham?raw";
import sensors from "./sensors.sham?raw";
import shop from "./shop.sham?raw";
import statement from "./statement.sham?raw";

interface Example {
  readonly name: string;
  readonly about: string;
  readonly source: string;
  readonly settings: Partial<Settings> & Pick<Settings, "format">;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: "Friends",
    about: "The basics: generators, ranges and nested arrays.",
    source: friends,
    settings: { format: "json" },
  },
  {
    name: "Shop",
    about: "Users and their orders, with keys and totals that add up.",
    source: shop,
    settings: { format: "sql" },
  },
  {
    name: "Customers for Excel",
    about: "People, real places and valid phone numbers, ready for a spreadsheet.",
    source: customers,
    settings: { format: "xlsx" },
  },
  {
    name: "Comment thread",
    about: "Replies within replies, from a definition that calls itself.",
    source: comments,
    settings: { format: "json" },
  },
  {
    name: "Bank statement",
    about: "Dates in order, and a running balance.",
    source: statement,
    settings: { format: "csv" },
  },
  {
    name: "Firebase-style map",
    about: "Objects keyed by id, which refer to each other.",
    source: firebase,
    settings: { format: "json" },
  },
  {
    name: "Organisation chart",
    about: "A tree of people, each with a manager.",
    source: organisation,
    settings: { format: "yaml" },
  },
  {
    name: "Database",
    about: "Five tables that load with their keys and constraints on.",
    source: database,
    settings: { format: "sql", relational: true },
  },
  {
    name: "Paged API response",
    about: "Pages of records that link to each other.",
    source: pagedApi,
    settings: { format: "json" },
  },
  {
    name: "Server logs",
    about: "Requests in time order, with a few errors.",
    source: logs,
    settings: { format: "ndjson", count: 500 },
  },
  {
    name: "Sensor readings",
    about: "A time series with noise and gaps.",
    source: sensors,
    settings: { format: "csv" },
  },
  {
    name: "GeoJSON",
    about: "Points on a map, within an area.",
    source: geojson,
    settings: { format: "json" },
  },
  {
    name: "RSS feed",
    about: "Elements, attributes and formatted dates.",
    source: rss,
    settings: { format: "xml" },
  },
  {
    name: "Regular expressions",
    about: "Codes, keys and passwords from patterns.",
    source: regexes,
    settings: { format: "yaml", count: 3 },
  },
];
