import { createApi } from "@visto/api";
import { mintPortalToken } from "@visto/api/client";
import { verifyDossier } from "@visto/store/dossier";
import { sha256 } from "../../../packages/store/src/digest";

const PORTAL = { VISTO_URL: "http://127.0.0.1:3000", VISTO_PORTAL_SECRET: "a secret for tests" };

/** No API token opens these. */
const NEEDS_SESSION = /\/(drafts|address-change|tokens)\b/;

/** A message's wording is free to change, and an address in the bucket is signed anew each time. */
const lasting = (key, value) => (key === "message" || key === "url" ? undefined : value);

/** What stands for a download. A dossier and an annotated copy are made on request, by whichever version is asked. */
function digestOf(path, bytes) {
  if (path.endsWith("/dossier")) return verifyDossier(bytes).faults;
  return path.endsWith("/annotated") ? new TextDecoder().decode(bytes.subarray(0, 4)) : sha256(bytes);
}

/** Answers a question such as `engineer /inbox`, in a form that no later version may change. A refusal stands as its status. */
export function answering(env, tokens: Record<string, string>) {
  const { request } = createApi({ ...env, ...PORTAL });

  async function answer(question: string) {
    const [role, path] = question.split(" ");
    const bearer = NEEDS_SESSION.test(path)
      ? await mintPortalToken(PORTAL.VISTO_PORTAL_SECRET, { personId: (await answer(`${role} /me`)).id })
      : tokens[role];
    const response = await request(`/api/v1${path}`, { headers: { authorization: `Bearer ${bearer}` } });
    const { status, ok, headers } = response;
    if (status === 302) return digestOf(path, await (await fetch(headers.get("location"))).bytes());
    if (!ok) return status;
    const text = await response.text();
    return headers.get("content-type").includes("json") ? JSON.parse(text, lasting) : text;
  }
  return answer;
}
