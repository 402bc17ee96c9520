import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { paginateListObjectsV2, S3 } from "@aws-sdk/client-s3";
import { DynamoDBDocument, paginateScan } from "@aws-sdk/lib-dynamodb";
import { bodyOf, type Summary } from "@visto/api/client";
import { readMailbox } from "@visto/local";
import { clientConfig, type Environment } from "@visto/store";
import { hash } from "node:crypto";
import type { Item } from "../../packages/store/src/table";
import type { Player } from "./cast";
import type { Ledger } from "./ledger";
import { noticeInSubject } from "./mail-watch";
import { POISON } from "./poison";
import { readingsOf, type Reading } from "./readings";
import type { Stage } from "./stage";

/** All that the audit looks at, as plain data. The table, the bucket and the mailbox are read past the store. */
export interface Evidence extends Pick<Ledger, "attempts" | "expectations" | "pictures" | "drafts" | "previews"> {
  people: Record<"admin" | "engineer" | "client", string> & { reviewers: string[] };
  items: Item<unknown>[];
  /** The SHA-256 of each kept object's bytes, by its key. */
  objects: Map<string, string>;
  /** As the API gives them. */
  projectList: Summary[];
  inboxes: Map<string, Summary[]>;
  readings: Reading[];
  /** The notice of each mail in the mailbox. */
  mails: string[];
  doubts: Map<string, number>;
}

export async function gatherEvidence(stage: Stage, env: Environment, dataFolder: string): Promise<Evidence> {
  const { cast, ledger, saboteur } = stage;
  const { admin, engineer, client, reviewers } = cast;
  const inboxes = new Map<string, Summary[]>();
  for (const player of [admin, engineer, client, ...reviewers]) inboxes.set(player.id, await inboxOf(player));
  const { attempts, expectations, pictures, drafts, previews } = ledger;
  const mails = await readMailbox(dataFolder);
  return {
    ...{ attempts, expectations, pictures, drafts, previews },
    people: { admin: admin.id, engineer: engineer.id, client: client.id, reviewers: reviewers.map(({ id }) => id) },
    items: await itemsOf(env),
    objects: await objectsOf(env),
    projectList: [...(await projectListOf(admin, cast.project)), ...(await projectListOf(admin, cast.annex))],
    inboxes,
    readings: await readingsOf(cast, expectations, mails, (reader) => projectListOf(reader, cast.project)),
    mails: mails.map(({ subject }) => noticeInSubject(subject)),
    doubts: saboteur.mail.doubts,
  };
}

async function itemsOf(env: Environment): Promise<Item<unknown>[]> {
  const client = DynamoDBDocument.from(new DynamoDBClient(clientConfig(env.VISTO_DYNAMODB_ENDPOINT)));
  const items: Item<unknown>[] = [];
  for await (const { Items = [] } of paginateScan({ client }, { TableName: env.VISTO_TABLE })) {
    items.push(...(Items as Item<unknown>[]));
  }
  return items.filter(({ pk, sk }) => !(pk + sk).includes(POISON));
}

async function objectsOf({ VISTO_S3_ENDPOINT, VISTO_BUCKET: Bucket }: Environment): Promise<Map<string, string>> {
  const client = new S3({ ...clientConfig(VISTO_S3_ENDPOINT), forcePathStyle: true });
  const objects = new Map<string, string>();
  for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket })) {
    for (const { Key = "" } of Contents.filter(({ Key }) => !Key?.startsWith("incoming/"))) {
      const { Body } = await client.getObject({ Bucket, Key });
      objects.set(Key, hash("sha256", await Body!.transformToByteArray()));
    }
  }
  return objects;
}

function projectListOf({ api }: Player, project: string): Promise<Summary[]> {
  return allPages(async (query) => {
    const { designs, next } = await bodyOf(api.projects[":project"].designs.$get({ param: { project }, query }));
    return [designs, next];
  });
}

function inboxOf({ api }: Player): Promise<Summary[]> {
  return allPages(async (query) => {
    const { waiting, next } = await bodyOf(api.inbox.$get({ query }));
    return [waiting, next];
  });
}

async function allPages(
  pageAt: (query: { cursor?: string }) => Promise<[Summary[], string | undefined]>,
  cursor?: string,
): Promise<Summary[]> {
  const [rows, next] = await pageAt({ cursor });
  return next ? [...rows, ...(await allPages(pageAt, next))] : rows;
}
