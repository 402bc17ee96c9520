import type { IncomingMessage, RequestListener } from "node:http";
import type { Database } from "./database";
import type { Request } from "./dynalite";
import { DynamoDbError } from "./dynamodb-error";

/**
 * DynamoDB's JSON protocol: every call is a POST, with the action in a header. It is served on Node's own request and
 * response, as making the web's for each call would cost more than a read does.
 */
export function dynamoDbRoutes(database: Database): RequestListener {
  async function answer(incoming: IncomingMessage): Promise<[status: number, body: object]> {
    const action = String(incoming.headers["x-amz-target"]).replace("DynamoDB_20120810.", "");
    try {
      const request = await bodyOf(incoming)
        .then((text): unknown => JSON.parse(text))
        .catch(() => {
          throw new DynamoDbError("SerializationException", "The body is not JSON.");
        });
      return [200, await database.answer(action, request as Request)];
    } catch (error) {
      if (error instanceof DynamoDbError) return [400, error.body];
      console.error(error);
      return [500, new DynamoDbError("InternalServerError", "The local table failed.").body];
    }
  }

  return (request, response) =>
    void answer(request).then(([status, body]) => {
      response.statusCode = status;
      response.setHeader("content-type", "application/x-amz-json-1.0").end(JSON.stringify(body));
    });
}

function bodyOf(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  return new Promise((resolve, reject) => {
    request.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
  });
}
