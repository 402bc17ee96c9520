/**
 * The table, the bucket, the queue and the functions' triggers. CDK and the local runner both build from this file,
 * so it imports nothing.
 */

export const table = {
  partitionKey: "pk",
  sortKey: "sk",
  /** Seconds since the epoch. An expired item stays readable for a while, so readers check expiry themselves. */
  timeToLiveAttribute: "ttl",
  streamView: "NEW_IMAGE",
} as const;

export const prefixes = {
  /** Presigned uploads land here. Each is read once, verified and kept under its hash in `files`. */
  incoming: "incoming/",
  files: "files/",
  results: "results/",
  memos: "memos/",
  sealed: "sealed/",
  /** These three are made on request, and safe to delete. */
  dossiers: "dossiers/",
  annotated: "annotated/",
  /** An answer of the API that is too large for a Lambda to give. */
  answers: "answers/",
  previews: "previews/",
} as const;

/** When objects expire. An upload stays as long as its event can wait among the dead letters. */
export const lifetimeDays = { incoming: 14, dossiers: 1, annotated: 1, previews: 1, answers: 1 } as const;

/** A dossier is made and read in memory, so it leaves out the attachments that would take it past this. */
export const MAX_DOSSIER_BYTES = 150 * 2 ** 20;

/** Its memo, its results, its design file and its history are never left out. No other object is as large as a dossier. */
export const MAX_OBJECT_BYTES = 2 * MAX_DOSSIER_BYTES;

/** Five minutes for a long run, and two for its files and its memo. */
const checkTimeoutSeconds = 420;

/** The most memory that a new AWS account allows. */
const checkMegabytes = 3008;

/**
 * Carries the bucket's object-created events under `prefixes.incoming`, and requests to check a revision again. On AWS
 * long runs wait in a second queue like it.
 */
export const checkQueue = {
  visibilityTimeoutSeconds: 6 * checkTimeoutSeconds,
  /** For a message whose handler failed and lived to say so. */
  retryAfterSeconds: 720,
  maxReceives: 5,
} as const;

export type Trigger =
  | { source: "http"; basePath: string }
  | { source: "queue"; batchSize: number }
  | { source: "stream"; batchSize: number; retries: number; inserts: StreamFilter }
  | { source: "schedule"; everyMinutes: number };

/** An inserted item matches when each of these string attributes has one of the listed values. */
export type StreamFilter = Readonly<Record<string, readonly string[]>>;

export interface FunctionDefinition {
  timeoutSeconds: number;
  memoryMegabytes: number;
  trigger: Trigger;
}

export const functions = {
  api: { timeoutSeconds: 29, memoryMegabytes: 1024, trigger: { source: "http", basePath: "/api/v1" } },
  check: {
    timeoutSeconds: checkTimeoutSeconds,
    memoryMegabytes: checkMegabytes,
    trigger: { source: "queue", batchSize: 1 },
  },
  notify: {
    timeoutSeconds: 60,
    // It may hold the largest design, of 120 MB, while it parses the largest result, of 50 MB.
    memoryMegabytes: 1024,
    trigger: {
      source: "stream",
      batchSize: 10,
      retries: 10,
      inserts: { kind: ["design_event", "project_event", "mail_retry"] },
    },
  },
  seal: {
    timeoutSeconds: 120,
    // So that it can set any memo whose draft could be set.
    memoryMegabytes: checkMegabytes,
    trigger: {
      source: "stream",
      batchSize: 1,
      retries: 5,
      inserts: { kind: ["design_event"], type: ["approved", "seal_requested"] },
    },
  },
  sweep: { timeoutSeconds: 240, memoryMegabytes: 512, trigger: { source: "schedule", everyMinutes: 5 } },
} as const satisfies Record<string, FunctionDefinition>;

export type FunctionName = keyof typeof functions;

/** What a function is told about its installation. */
export interface Environment {
  VISTO_TABLE: string;
  VISTO_BUCKET: string;
  VISTO_CHECK_QUEUE_URL: string;
  /** The portal's origin, for links in mail. */
  VISTO_URL: string;
  VISTO_MAIL_FROM: string;
  /** Signs the short-lived tokens that the portal's server presents. Only `api` needs it. */
  VISTO_PORTAL_SECRET?: string;
  /** An address that may sign in and create projects before anyone has invited it. */
  VISTO_FIRST_ADMIN?: string;
  /** The SES configuration set that reports bounces to `notify`. */
  VISTO_MAIL_CONFIGURATION?: string;
  /** The endpoints are set locally only. A client that has one also gets dummy credentials. */
  VISTO_DYNAMODB_ENDPOINT?: string;
  VISTO_S3_ENDPOINT?: string;
  VISTO_SQS_ENDPOINT?: string;
  VISTO_SES_ENDPOINT?: string;
}

export interface CheckEnvironment extends Environment {
  /** Only on AWS. A local server has a lane for long runs in its own process. */
  VISTO_LONG_RUN_QUEUE_URL?: string;
}
