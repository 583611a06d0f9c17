import { shapeOf } from "../../data/shape.ts";
import { ADDRESS } from "./address.ts";
import { category, fromFaker } from "./define.ts";

const DEGREES = shapeOf("decimal");

export const PLACES = category("Places", [
  ADDRESS,
  fromFaker("street", "A street with a house number.", (faker) => faker.location.streetAddress()),
  fromFaker("city", "A city's name.", (faker) => faker.location.city()),
  fromFaker("state", "A state, province or region.", (faker) => faker.location.state()),
  fromFaker("zipCode", "A postal code.", (faker) => faker.location.zipCode()),
  fromFaker("country", "A country's name.", (faker) => faker.location.country()),
  fromFaker("countryCode", "A country's two-letter ISO code.", (faker) =>
    faker.location.countryCode(),
  ),
  fromFaker(
    "latitude",
    "Degrees from -90 to 90, to four decimals.",
    (faker) => faker.location.latitude(),
    DEGREES,
  ),
  fromFaker(
    "longitude",
    "Degrees from -180 to 180, to four decimals.",
    (faker) => faker.location.longitude(),
    DEGREES,
  ),
]);
