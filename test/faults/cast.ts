import { createClient, mintPortalToken, type ApiClient } from "@visto/api/client";
import { DEFAULT_POLICY, type Role } from "@visto/review";
import { connectStore, type Environment } from "@visto/store";

export interface Player {
  id: string;
  email: string;
  roles: Role[];
  send: typeof fetch;
  api: ApiClient;
}

export interface Cast {
  project: string;
  /** The same people's second project. Its one approval is the first reviewer's, and its letterhead changes. */
  annex: string;
  admin: Player;
  engineer: Player;
  reviewers: [Player, Player];
  client: Player;
}

/** A project that asks for two approvals, and never waits long enough to remind anyone. */
export async function castOf(env: Environment, send: typeof fetch): Promise<Cast> {
  const { accounts, projects } = connectStore(env);
  const accountOf = (name: string): ReturnType<typeof accounts.findOrCreate> =>
    accounts.findOrCreate(`${name}@visto.test`, { name, registration: `CREA ${name}` });
  const founder = await accountOf("admin");
  const policy = { ...DEFAULT_POLICY, approvals: 2, dueDays: 365, mayUseDocuments: true };
  const { id: project } = await projects.open(founder, { name: "Faults", code: "F", policy });
  const { id: first, name } = await accountOf("first-reviewer");
  const named = { ...policy, approvals: 1, reviewers: [{ id: first, name }] };
  const { id: annex } = await projects.open(founder, { name: "Annex", code: "X", policy: named });

  async function hire(name: string, role: Role): Promise<Player> {
    const { id, email } = await accountOf(name);
    const [member, by] = [
      { id, roles: [role] },
      { ...founder, roles: ["admin"] as const },
    ];
    for (const each of [project, annex])
      await projects.change(each, () => ({ type: "set_roles", member, by, at: new Date().toISOString() }));
    const signed: typeof fetch = async (address, init) => {
      const headers = new Headers(init?.headers);
      headers.set("authorization", `Bearer ${await mintPortalToken(env.VISTO_PORTAL_SECRET ?? "", { personId: id })}`);
      return send(address, { ...init, headers });
    };
    return { ...member, email, send: signed, api: createClient(env.VISTO_URL, "", signed) };
  }

  return {
    project,
    annex,
    admin: await hire("admin", "admin"),
    engineer: await hire("engineer", "engineer"),
    reviewers: [await hire("first-reviewer", "reviewer"), await hire("second-reviewer", "reviewer")],
    client: await hire("client", "client"),
  };
}
