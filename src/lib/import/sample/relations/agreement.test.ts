// Fields that are about one thing agree with each other.

import { describe, expect, test } from "vitest";
import { made, type Row } from "../testing/made.ts";

const total = (list: Row[]) => list.reduce((sum, one) => sum + Number(one), 0);

describe("a recipe", () => {
  const SOUP = {
    title: "Okonjo's soup",
    cuisine: "Welsh",
    ingredients: ["2 leeks", "Cream"],
    steps: ["Sweat the leeks in butter.", "Blend with the cream."],
    tags: ["Welsh", "Warm"],
  };

  test("has steps that use its ingredients, and tags with its cuisine", async () => {
    const { all, notes, source } = await made(SOUP);
    all(({ ingredients, steps }) =>
      ingredients.some((one: string) => steps.join().includes(one.toLowerCase())),
    );
    all(({ tags, cuisine }) => tags[0] === cuisine);
    expect(source).toContain('"title": $recipe.name');
    expect(source).not.toMatch(/Okonjo|Welsh/);
    expect(notes).toEqual([
      `Made-up values replace the sample's in "cuisine", to fit the fields around them.`,
    ]);
  });

  test("keeps the form of its lists", async () => {
    const { all } = await made({
      name: "Flapjack",
      ingredients: [
        { name: "oats", grams: 200 },
        { name: "honey", grams: 80 },
      ],
      method: "Mix them.\nBake it.",
    });
    all(({ ingredients }) => ingredients.length > 4 && ingredients[4].grams >= 80);
    all(({ method }) => method.split("\n").length >= 3);
  });

  test("is not whatever has ingredients", async () => {
    const { source } = await made({
      name: "Silk Wash",
      price: 7.99,
      ingredients: ["Aqua", "Parfum"],
    });
    expect(source).not.toContain("$recipe");
    expect(source).toContain("product().name");
  });
});

describe("a CV", () => {
  const JOB = {
    company: "Okonjo Clinic",
    title: "Nurse",
    from: "2015-03-01",
    to: "2018-06-30",
    achievements: ["Trained twelve students"],
  };
  const CV = {
    experience: [JOB],
    education: [{ school: "Leeds", major: "Nursing" }],
    skills: [{ name: "Triage", keywords: ["Wounds"] }],
  };

  test("has different jobs, one before the other, and keywords that fit their skill", async () => {
    const { all, rows, source } = await made(CV);
    all(
      ({ experience }) =>
        new Set(experience.map(({ title }: Row) => title)).size === experience.length,
    );
    all(({ experience }) =>
      experience.every(
        (job: Row, at: number) =>
          job.from < job.to && (at === 0 || job.to < experience[at - 1].from),
      ),
    );
    expect(rows.flatMap(({ skills }) => skills)).toContainEqual({
      name: "Databases",
      keywords: ["PostgreSQL", "Redis", "Query tuning"],
    });
    expect(source).not.toMatch(/Okonjo|Leeds|Nurs/);
  });

  test("may have more entries than there are made-up ones", async () => {
    (await made({ ...CV, experience: Array(9).fill(JOB) })).all(
      ({ experience }) => experience.length === 9,
    );
  });

  test("has one account on each network", async () => {
    const { all } = await made({
      profiles: [{ network: "Reddit", username: "nokonjo", url: "https://reddit.com" }],
    });
    all(
      ({ profiles }) =>
        new Set(profiles.map(({ network }: Row) => network)).size === profiles.length,
    );
    all(
      ({ profiles: [one] }) =>
        one.url === `https://${one.network.toLowerCase()}.example.com/${one.username}`,
    );
  });

  test("is not whatever has projects", async () => {
    expect((await made({ projects: [{ name: "Apollo" }] })).source).not.toContain("$project");
  });
});

describe("a product's variants", () => {
  test("differ, and have its SKU and price", async () => {
    const { all, source } = await made({
      title: "Oak stool",
      product_type: "Seating",
      options: [{ name: "Finish", values: ["Oiled"] }],
      variants: ["Oiled", "Raw"].map((title, at) => ({
        title,
        sku: `OAK-${at}`,
        price: "40.00",
        list_price: "55.00",
      })),
    });
    expect(source).toContain("$product.price");
    all(
      ({ variants, options }) =>
        options[0].values.join() === variants.map(({ title }: Row) => title).join(),
    );
    all(({ variants, options }) => new Set(options[0].values).size === variants.length);
    all(({ variants }) =>
      variants.every(({ sku }: Row, at: number) => sku === variants[0].sku.replace(/1$/, at + 1)),
    );
    all(({ variants }) => variants.every((one: Row) => Number(one.list_price) > Number(one.price)));
    all(
      ({ product_type, variants }) =>
        /Grocery|Beauty|Toys/.test(product_type) === (variants[0].title === "Single"),
    );
  });

  test("still have a product where its name repeats", async () => {
    const row = { title: "Oak stool", vendor: "Holzwerk", variants: [{ sku: "OAK-1" }] };
    (await made([row, row, row])).all(({ variants }) => /^[A-Z]{3}-.*-1$/.test(variants[0].sku));
  });

  test("keep the sizes that their key promises, at the product's own price", async () => {
    const { all } = await made({
      name: "Oak stool",
      price: 40.5,
      variants: ["S", "M"].map((size) => ({ size, price: 40.5 })),
    });
    all(({ price, variants }) =>
      variants.every((one: Row) => one.price === price && /^[SM]$/.test(one.size)),
    );
  });
});

describe("lists", () => {
  test.each([Number, String])("a histogram adds up, with counts of %o", async (spelt) => {
    const { all } = await made({
      bounds: [10, 50],
      counts: [1, 4, 2].map((n) => spelt(n)),
      count: spelt(7),
      sum: 260,
      min: 4,
      max: 90,
    });
    all(({ bounds, counts }) => bounds.join() === "10,50" && counts.length === 3);
    all(({ counts, count }) => count === spelt(total(counts)));
    all(({ sum, count, min, max }) => sum >= count * min && sum <= count * max && max > 50);
  });

  test("a total takes in a count that is kept apart", async () => {
    const { all } = await made({ count: 9, missing_count: 2, ages: { counts: [3, 4] } });
    all(({ count, missing_count, ages }) => count === missing_count + total(ages.counts));
  });

  test("series keep one length", async () => {
    const { all } = await made({ labels: ["Mon", "Tue", "Wed"], sales: [41, 17, 98] });
    all(({ labels, sales }) => labels.length === sales.length);
  });

  test("each setting has a value of its own kind, and a secret one is not copied", async () => {
    const env = [
      { name: "db.password", value: "orange" },
      { name: "queue.timeout", value: "30" },
    ];
    const { all, source } = await made({ env });
    all((row) => row.env.map(({ name }: Row) => name).join() === "db.password,queue.timeout");
    all((row) => /^\d+$/.test(row.env[1].value));
    expect(source).not.toContain("orange");
  });

  test("a metric's description names it", async () => {
    const { all } = await made({
      metrics: [{ name: "queue.depth", description: "How far behind we are", value: 4 }],
    });
    all(({ metrics }) => metrics[0].description === "Values reported for queue.depth");
  });
});

describe("a field further in", () => {
  test("has the row's id in its path", async () => {
    const { all } = await made({
      id: 48113,
      order_number: 2207,
      name: "#2207",
      links: { self: "/orders/48113/items" },
    });
    all(({ id, links }) => links.self === `/orders/${id}/items`);
    all(({ name, order_number }) => name === `#${order_number}`);
  });

  test("has the row's moment, in its own spelling", async () => {
    const { all } = await made({
      at: "2024-05-01T09:30:12Z",
      headers: { date: "Wed, 01 May 2024 09:30:12 GMT" },
    });
    all(({ at, headers }) => Date.parse(at) === Date.parse(headers.date));
  });

  test("has the same person where the sample has", async () => {
    const ada = { first_name: "Ada", last_name: "Quill" };
    const { all, rows } = await made({
      guest: ada,
      payer: ada,
      host: { first_name: "Tom", last_name: "Berg" },
    });
    all(
      ({ guest, payer }) =>
        guest.first_name === payer.first_name && guest.last_name === payer.last_name,
    );
    expect(rows.some(({ guest, host }) => guest.last_name !== host.last_name)).toBe(true);
  });
});

test("dates that are near in a single row stay near, all through the year", async () => {
  const { all, rows } = await made({
    created: "2024-03-01",
    updated: "2024-03-01",
    due: "2024-03-15",
  });
  all(
    ({ created, updated, due }) =>
      created <= updated &&
      updated < due &&
      Date.parse(due) - Date.parse(created) <= 38 * 86_400_000,
  );
  expect(rows.filter(({ due }) => due < "2024-09").length).toBeGreaterThan(6);
});

test("a website is named after its owner", async () => {
  const { all } = await made({ name: "Ada Quill", email: "a@b.org", website: "https://quill.org" });
  all(
    ({ name, website }) =>
      website.startsWith(`https://${name.slice(0, 2).toLowerCase()}`) &&
      website.endsWith(".example.com"),
  );
});

test("a log's message keeps its own flags, kind of value and stars", async () => {
  const served = { level: "info", msg: "request served", route: { depth: 2 }, audit: true };
  const rated = {
    level: "info",
    msg: "order rated",
    route: "HomePage",
    rating: 5,
    feedback: "Lovely, thanks!",
  };
  const { all, source } = await made([served, served, rated]);
  all(({ msg, route, audit }) =>
    msg === "request served" ? route.depth && audit : typeof route === "string",
  );
  expect(source).toContain("text.review(clamp(min($rating, 5), 1, 5))");
});

test.each([
  ["zone", "Zone B", /^Zone [A-F]$/],
  ["name", "Room 12", /^Room \d\d$/],
  ["vehicle_type_id", "moped_lyon", /^vehicle_type_\d+$/],
  ["peer", "10.4.0.17", /^10\.\d+\.\d+\.\d+$/],
  ["server", "Okonjo Proxy/2.1.0", /^[a-z-]+\/\d+\.\d+\.\d+$/],
  ["gid", "gid://shopify/Order/17", /^gid:\/\/shopify\/Order\/\d+$/],
  ["dsn", "postgres://ada:pw@okonjo/orders", /^postgres:\/\/(?!okonjo)[^@]+\/orders$/],
  ["via", "PayPal", /^PayPal$/],
  ["drink", "Oolong", /Latte|Cappuccino|White|Tea|Chocolate|Lemonade|Juice/],
  ["location", "uptown", /town|suburbs|waterfront|airport|campus/],
  ["reviews", "glowing", /^(?:positive|mixed|negative)$/],
  ["gpa", 3.6, /^[234](?:\.\d)?$/],
  ["offset", 0, /^0$/],
  ["NULL", true, /^true$/],
])("%s: %j gives %s", async (key, value, form) => {
  (await made({ [key]: value, n: 40 })).all((row) => form.test(row[key]));
});

test("foods give foods", async () => {
  expect((await made({ items: ["Eggs", "Flour", "Leeks"] })).source).toContain(
    "pick(recipe().ingredients)",
  );
});

test("a postcode's state is the address's", async () => {
  const { all } = await made({ city: "Fresno", state: "CA", zip: "CA 93701" });
  all(({ state, zip }) => zip.startsWith(`${state} `));
});
