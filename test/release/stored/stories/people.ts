import { bodyOf, createClient, mintPortalToken } from "@visto/api/client";
import { hook, until } from "../desk";

/** What people keep outside any design: preferences, a sign-in link, another address, drafts and a draft's memo. */
export async function people({ platform, param, engineer, client }) {
  const profile = { name: "The client", language: "pt-BR", units: "technical", timeZone: "Europe/Lisbon" };
  await bodyOf(client.api.me.profile.$put({ json: { ...profile, muted: ["comments"] } }));
  await bodyOf(client.api.me["address-change"].$put({ json: { email: "client@moved.example" } }));

  const { VISTO_URL, VISTO_PORTAL_SECRET } = platform.env;
  const portal = createClient(VISTO_URL, await mintPortalToken(VISTO_PORTAL_SECRET, "portal"), platform.send);
  await bodyOf(portal["sign-in"].links.$post({ json: { email: engineer.email, token: "a link that is never used" } }));

  const project = engineer.api.projects[":project"];
  const save = (draft, content) =>
    bodyOf(
      project.drafts[":draft"].$put({
        param: { ...param, draft },
        json: { ...textOf(hook(`Draft ${draft}`)), version: 0, writer: "tab", sequence: 1, ...content },
      }),
    );
  await save("new", { prompts: [{ path: ["checks", "hook", "demand"], example: "4 kN" }] });
  const [{ design }] = (await engineer.list({ state: "changes_requested" })).designs;
  await save("next", { design, after: "A" });

  const { id: preview } = await askForPreview({ engineer, param });
  const read = () => bodyOf(project["memo-previews"][":preview"].$get({ param: { ...param, preview } }));
  await until(async () => (await read()).state === "ready");
}

export const askForPreview = ({ engineer, param }) =>
  bodyOf(engineer.api.projects[":project"]["memo-previews"].$post({ param, json: textOf(hook("Previewed")) }));

const textOf = ({ name, bytes }) => ({ name, text: new TextDecoder().decode(bytes) });
