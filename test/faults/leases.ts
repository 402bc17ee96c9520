import { existsSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";

/** Leaves the stopped queues as some seconds of waiting would: the lease of each message that was being served is over. */
export function endLeases(dataFolder: string): void {
  const path = join(dataFolder, "bucket-and-queues/fauxqs.db");
  if (!existsSync(path)) return;
  using queues = new DatabaseSync(path);
  queues.exec("UPDATE sqs_messages SET visibility_deadline = 1 WHERE visibility_deadline IS NOT NULL");
}
