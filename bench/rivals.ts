// The same data as the benchmark's schemas, made the way that people make it without Sham.

import { faker } from "@faker-js/faker/locale/en";
import RandExp from "randexp";

const DAY = 86_400_000;
const phone = new RandExp(/\(\d{3}\) \d{3}-\d{4}/);
const job = new RandExp(/programmer|accountant|lawyer/);
const coupon = new RandExp(/[A-Z]{4}\d{2}/);

const name = () => `${faker.person.firstName()} ${faker.person.lastName()}`;
const between = (min: number, max: number) => faker.number.int({ min, max });
const day = (date: Date) => date.toISOString().slice(0, 10);
const cents = (amount: number) => Math.round(amount * 100) / 100;

export function handWrittenFriends() {
  return {
    name: name(),
    friends: Array.from({ length: between(1, 5) }, () => ({
      name: name(),
      age: between(20, 30),
      phone: phone.gen(),
      job: job.gen(),
    })),
  };
}

export function handWrittenShop(userCount: number, orderCount: number) {
  const emails = new Set<string>();
  const users = Array.from({ length: userCount }, (_, i) => {
    const [firstName, lastName] = [faker.person.firstName(), faker.person.lastName()];
    let email;
    do email = faker.internet.exampleEmail({ firstName, lastName });
    while (emails.has(email));
    emails.add(email);
    const plan = faker.helpers.weightedArrayElement([
      { value: "free", weight: 80 },
      { value: "pro", weight: 15 },
      { value: "team", weight: 5 },
    ]);
    const joined = day(faker.date.between({ from: "2023-01-01", to: "2025-06-30" }));
    return { id: i + 1, name: `${firstName} ${lastName}`, email, plan, joined };
  });
  const orders = Array.from({ length: orderCount }, () => {
    const user = faker.helpers.arrayElement(users);
    const items = Array.from({ length: between(1, 4) }, () => ({
      product: faker.commerce.productName(),
      cost: cents((between(1, 3) * between(499, 8999)) / 100),
    }));
    return {
      id: faker.string.uuid(),
      userId: user.id,
      placed: day(new Date(Date.parse(user.joined) + between(1, 90) * DAY)),
      items,
      total: cents(items.reduce((sum, { cost }) => sum + cost, 0)),
      coupon: faker.datatype.boolean(0.8) ? null : coupon.gen(),
    };
  });
  return { users, orders };
}

const NAME = { type: "string", faker: "person.fullName" };

export const FRIENDS_JSON_SCHEMA = {
  type: "object",
  required: ["name", "friends"],
  additionalProperties: false,
  properties: {
    name: NAME,
    friends: {
      type: "array",
      minItems: 1,
      maxItems: 5,
      items: {
        type: "object",
        required: ["name", "age", "phone", "job"],
        additionalProperties: false,
        properties: {
          name: NAME,
          age: { type: "integer", minimum: 20, maximum: 30 },
          phone: { type: "string", pattern: String.raw`^\(\d{3}\) \d{3}-\d{4}$` },
          job: { enum: ["programmer", "accountant", "lawyer"] },
        },
      },
    },
  },
};
