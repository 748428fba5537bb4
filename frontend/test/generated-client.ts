// Delivers, reads findings and decides through a client that is generated from /q/openapi into ./client.
import { Configuration, DeliveringApi, ReadingApi, ResponseError, ReviewingApi, State } from "./client";

declare const process: { argv: string[] };
declare function require(name: "node:fs"): { readFileSync(path: string): Uint8Array<ArrayBuffer> };

const [basePath, supplierToken, operatorToken, archive = ""] = process.argv.slice(2);
const supplier = new Configuration({ basePath, accessToken: supplierToken });
const operator = new Configuration({ basePath, accessToken: operatorToken });
const delivering = new DeliveringApi(supplier);
const reading = new ReadingApi(supplier);
const reviewing = new ReviewingApi(operator);

async function checked(id: number) {
  while ((await reading.getRoundtrip({ id })).state === State.Validating) {
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

async function main() {
  const { id } = await delivering.deliver({ body: new Blob([require("node:fs").readFileSync(archive)]) });
  await checked(id);

  const errors: string[] = [];
  let after: string | undefined;
  do {
    const part = await reading.listFindings({ id, severity: "error", limit: 1, after });
    errors.push(...part.items.map((finding) => finding.code));
    after = part.next ? (new URL(part.next).searchParams.get("after") ?? undefined) : undefined;
  } while (after);

  const refusal = await reviewing
    .decide({ id, newDecision: { decision: "accept" } })
    .catch((error) => error instanceof ResponseError && error.response.status);
  const rejected = await reviewing.decide({ id, newDecision: { decision: "reject", reason: "Two faults." } });

  const next = await delivering.beginRoundtrip({ newRoundtrip: { name: `${rejected.batch}-RT2` } });
  await delivering.putFile({ id: next.id, path: "a folder/blå.txt", body: new Blob(["text"]) });
  const files = (await reading.listFiles({ id: next.id })).items.map((file) => file.path);
  console.log(JSON.stringify({ errors, refusal, state: rejected.state, reason: rejected.decision?.reason, files }));
}

void main();
