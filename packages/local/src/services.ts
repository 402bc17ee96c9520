import type { Environment } from "@visto/store/resources";
import { join } from "node:path";
import { claimDataFolder, files } from "./data-folder";
import { openDatabase } from "./dynamodb/database";
import { tableName } from "./dynamodb/dynalite";
import { dynamoDbRoutes } from "./dynamodb/dynamodb-routes";
import type { TableStream } from "./dynamodb/table-stream";
import { bucketName, provision, queueNames, queueUrl } from "./fauxqs/provision";
import { startOnThread } from "./fauxqs/start-on-thread";
import { listenerOf, serveToSdk, type LoopbackServer } from "./loopback";
import { sesRoutes } from "./mail/ses-routes";
import { writeWhole } from "./write-whole";

export interface ServicesOptions {
  dataFolder: string;
  /** The web origins that may use the bucket's presigned URLs. */
  allowedOrigins: readonly string[];
  /** Gives the bucket and the queues a thread of their own, for a process that has other work. */
  isThreaded?: boolean;
}

export interface Services {
  env: Required<
    Omit<Environment, "VISTO_URL" | "VISTO_PORTAL_SECRET" | "VISTO_FIRST_ADMIN" | "VISTO_MAIL_CONFIGURATION">
  >;
  stream: TableStream;
  stop(): Promise<void>;
}

/** Starts DynamoDB, S3, SQS and SES on free loopback ports, with their state in the data folder. */
export async function startServices({ dataFolder, allowedOrigins, isThreaded }: ServicesOptions): Promise<Services> {
  await using started = new AsyncDisposableStack();
  const keep = (server: LoopbackServer): string => started.adopt(server, () => server.stop()).url;

  started.use(await claimDataFolder(dataFolder));
  const database = await openDatabase(join(dataFolder, "table"));
  started.defer(() => database.close());
  const dynamoDb = keep(await serveToSdk(dynamoDbRoutes(database)));
  const ses = keep(await serveToSdk(listenerOf(sesRoutes(dataFolder))));
  const startFauxqs = isThreaded ? startOnThread : (await import("./fauxqs/start-confined")).startConfined;
  const fauxqs = keep(await startFauxqs(join(dataFolder, "bucket-and-queues"), allowedOrigins));
  await provision(fauxqs);

  const env = {
    VISTO_TABLE: tableName,
    VISTO_BUCKET: bucketName,
    VISTO_CHECK_QUEUE_URL: queueUrl(fauxqs, queueNames.check),
    VISTO_MAIL_FROM: "Visto <visto@visto.test>",
    VISTO_DYNAMODB_ENDPOINT: dynamoDb,
    VISTO_S3_ENDPOINT: fauxqs,
    VISTO_SQS_ENDPOINT: fauxqs,
    VISTO_SES_ENDPOINT: ses,
  };
  await writeWhole(join(dataFolder, files.addresses), `${JSON.stringify(env, null, 2)}\n`);

  const running = started.move();
  return { env, stream: database.stream, stop: () => running.disposeAsync() };
}
