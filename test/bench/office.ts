import { createClient, mintPortalToken, type ApiClient, type LocalFile } from "@visto/api/client";
import { DEFAULT_POLICY, personOf, type Actor, type Project, type Role } from "@visto/review";
import type { Store } from "@visto/store";
import { encode } from "next-auth/jwt";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";

const DRAWING_BYTES = 500_000;

export type Office = { project: Project } & Record<"engineer" | "reviewer" | "client", Actor>;

/** A project with someone in each role. */
export async function openOffice({ accounts, projects }: Store): Promise<Office> {
  async function actor(role: Role): Promise<Actor> {
    const profile = { name: `The ${role}`, registration: `CREA ${role}` };
    return { ...personOf(await accounts.findOrCreate(`${role}@visto.test`, profile)), roles: [role] };
  }
  const by = await actor("admin");
  const { id } = await projects.open(by, { name: "Benchmark", code: "BENCH", policy: DEFAULT_POLICY });
  async function hire(role: Role): Promise<Actor> {
    const hired = await actor(role);
    const member = { id: hired.id, roles: hired.roles };
    await projects.change(id, () => ({ type: "set_roles", member, by, at: new Date().toISOString() }));
    return hired;
  }
  const people = { engineer: await hire("engineer"), reviewer: await hire("reviewer"), client: await hire("client") };
  return { ...people, project: (await projects.find(id))! };
}

/** Calls the API as the portal does for someone. */
export function apiFor({ id }: Actor, url: string, secret: string, send: typeof fetch = fetch): ApiClient {
  return createClient(url, "", async (input: RequestInfo | URL, init?: RequestInit) => {
    const headers = new Headers(init?.headers);
    headers.set("authorization", `Bearer ${await mintPortalToken(secret, { personId: id })}`);
    return send(input, { ...init, headers });
  });
}

/** The cookie that signing in at this address would leave. */
export async function sessionOf({ id }: Actor, url: string, secret: string): Promise<{ name: string; value: string }> {
  const name = `${url.startsWith("https") ? "__Secure-" : ""}next-auth.session-token`;
  return { name, value: await encode({ token: { sub: id }, secret }) };
}

/**
 * An example and a drawing. No two runs have the same bytes. The load and the length vary too, within the tolerance of
 * the stated figures, as a memo whose numbers were set before costs less.
 */
export function filesOfRun(run: number, name = "pin-puller.yaml"): [LocalFile, LocalFile] {
  const design = readFileSync(`examples/${name}`, "utf8")
    .replace(/^title: /m, `title: Run ${run} of the `)
    .replace("101 kN", `${(100.7 + 0.05 * (run % 13)).toFixed(2)} kN`)
    .replace("940 mm", `${(939 + 0.1 * (run % 21)).toFixed(1)} mm`);
  return [
    { name, bytes: Buffer.from(design) },
    { name: "drawing.pdf", bytes: randomBytes(DRAWING_BYTES) },
  ];
}
