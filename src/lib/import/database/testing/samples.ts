// DDL that has a little of everything, in each dialect.

export const SAMPLES = {
  postgres: String.raw`
    CREATE SCHEMA app;
    CREATE TYPE tier AS ENUM ('free', 'paid');
    ALTER TYPE tier ADD VALUE 'team';
    CREATE DOMAIN sku AS text NOT NULL CHECK (VALUE ~ '^[A-Z]{2}[0-9]{3}$');
    CREATE TYPE size AS (width int, unit text);
    CREATE TABLE app.users (
      id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, first_name varchar(30), last_name varchar(30),
      email text NOT NULL CHECK (email = lower(email)), tiers tier[] NOT NULL, boss bigint REFERENCES app.users,
      prefs jsonb NOT NULL CHECK (jsonb_typeof(prefs) = 'array'), created_at timestamptz NOT NULL DEFAULT now());
    CREATE UNIQUE INDEX ON app.users (lower(email));
    CREATE TABLE products (
      code sku PRIMARY KEY, box size NOT NULL, price numeric(5, 2) NOT NULL CHECK (price > 0),
      gross numeric GENERATED ALWAYS AS (price * 1.2) STORED CHECK (gross IS NOT NULL), photo bytea NOT NULL,
      kind text NOT NULL CHECK (kind = ANY (ARRAY['a'::text, 'b'::text])));
    CREATE TABLE visits (
      user_id bigint NOT NULL REFERENCES app.users, day date NOT NULL, took interval NOT NULL, origin inet NOT NULL,
      stay tstzrange NOT NULL, spot point NOT NULL, bits bit(4) NOT NULL, words tsvector NOT NULL, paid money NOT NULL,
      PRIMARY KEY (user_id, day)) PARTITION BY RANGE (day);
    CREATE TABLE visits_1 PARTITION OF visits FOR VALUES FROM ('2019-01-01') TO ('2019-02-01');
    CREATE TABLE visits_2 PARTITION OF visits FOR VALUES FROM ('2019-02-01') TO ('2019-03-01');
    CREATE TABLE log (user_id bigint PRIMARY KEY REFERENCES app.users);
    CREATE FUNCTION logged() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN INSERT INTO log (user_id) VALUES (NEW.id); RETURN NEW; END $$;
    CREATE TRIGGER logs AFTER INSERT ON app.users FOR EACH ROW EXECUTE FUNCTION logged();`,
  mysql: `
    CREATE TABLE \`store\` (
      \`id\` tinyint unsigned NOT NULL AUTO_INCREMENT, \`manager\` smallint NOT NULL, \`code\` char(1) NOT NULL,
      \`sells\` set('web','app') NOT NULL, \`spot\` point NOT NULL, \`open\` bit(1) NOT NULL, \`since\` year NOT NULL,
      \`guid\` binary(16) NOT NULL, \`prefs\` json NOT NULL, \`price\` decimal(3,2) unsigned NOT NULL,
      PRIMARY KEY (\`id\`), UNIQUE KEY (\`code\`), UNIQUE KEY (\`manager\`)) ENGINE=InnoDB;
    CREATE TABLE \`staff\` (
      \`id\` smallint NOT NULL AUTO_INCREMENT PRIMARY KEY, \`store\` tinyint unsigned NOT NULL,
      \`name\` varchar(200) NOT NULL, \`role\` enum('a','b') NOT NULL, \`seen\` timestamp NOT NULL, \`left\` datetime,
      UNIQUE KEY (\`name\`(3)), CHECK (\`left\` > \`seen\`), FOREIGN KEY (\`store\`) REFERENCES \`store\` (\`id\`));
    ALTER TABLE \`store\` ADD FOREIGN KEY (\`manager\`) REFERENCES \`staff\` (\`id\`);
    CREATE TABLE \`sale\` (\`day\` date NOT NULL) PARTITION BY RANGE (YEAR(\`day\`)) (
      PARTITION a VALUES LESS THAN (2001), PARTITION b VALUES LESS THAN (2002));`,
  sqlite: `
    CREATE TABLE people (id INTEGER PRIMARY KEY, nick TEXT COLLATE NOCASE UNIQUE CHECK (nick GLOB '[a-zA-Z][a-zA-Z]'),
      created_at TEXT NOT NULL, data TEXT NOT NULL CHECK (json_valid(data)), best INTEGER NOT NULL REFERENCES cards) STRICT;
    CREATE TABLE cards (id INTEGER PRIMARY KEY, person INTEGER NOT NULL UNIQUE REFERENCES people, scan BLOB NOT NULL) STRICT;
    CREATE TABLE loose (a, amount, UNIQUE (a));
    CREATE TRIGGER t AFTER UPDATE ON people BEGIN INSERT INTO loose (a) VALUES (NEW.id); END;`,
};
