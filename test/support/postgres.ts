import { randomBytes } from "node:crypto";
import pg from "pg";
import { describe } from "vitest";

/** `.ci/postgres` starts the two servers, and sets these. */
export const SERVER = process.env.DECREE_TEST_POSTGRES ?? "";
export const REPLICA = process.env.DECREE_TEST_REPLICA ?? "";
export const hasPostgres = SERVER !== "" || process.env.DECREE_CHECKERS === "required";
export const describeWithPostgres = describe.runIf(hasPostgres);

export async function psql(url: string, statement: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}

/** The URL of a new, empty database. */
export async function newDatabase() {
  if (SERVER === "") throw new Error("DECREE_TEST_POSTGRES is not set");
  const name = `test_${randomBytes(6).toString("hex")}`;
  await psql(`${SERVER}/postgres`, `CREATE DATABASE ${name}`);
  return `${SERVER}/${name}`;
}
