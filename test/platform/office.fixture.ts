import { createApi, foundProject } from "@visto/api";
import { bodyOf, createClient, mintPortalToken, submitFiles, untilChecked } from "@visto/api/client";
import { readMailbox, startPlatform, startServices } from "@visto/local";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterAll, expect, vi } from "vitest";
import { useFolder } from "../folder.fixture";

export const file = (name, content) => ({ name, bytes: new TextEncoder().encode(content) });
export const example = (name) => ({
  name,
  bytes: new Uint8Array(readFileSync(new URL(`../../examples/${name}`, import.meta.url))),
});

export const failing = example("pin-puller.yaml");
export const passing = example("pin-puller-corrected.yaml");
export const drawing = file("rod – Ø31,75.svg", '<svg xmlns="http://www.w3.org/2000/svg"><circle r="16"/></svg>');

/** A design file with one text replaced. */
export const edited = ({ name, bytes }, from, to) => file(name, new TextDecoder().decode(bytes).replace(from, to));

export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 50 });

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
export const headlines = async (person) => (await person.mail()).map(({ subject }) => subject.split(":")[0]);
export const waiting = async (person) =>
  (await person.inbox()).waiting.map(({ revision, state }) => `${revision} ${state}`);
export const sealed = (person, at) => eventually(() => person.view(at).then(({ memo }) => expect(memo).toBe("sealed")));

/** The platform without its portal, for one test file. */
export async function runningPlatform() {
  const dataFolder = useFolder();
  const start = () => startPlatform({ dataFolder, port: 0, portal: false, firstAdmin: "first@visto.test" });
  const platform = { dataFolder, ...(await start()) };
  afterAll(() => platform.stop());
  const restart = async () => {
    await platform.stop();
    Object.assign(platform, await start());
  };
  // A restart changes the port, which clients made before it do not know.
  const send = (address, init?) => {
    const { pathname, search } = new URL(address, platform.url);
    return fetch(platform.url + pathname + search, init);
  };
  return Object.assign(platform, { restart, send });
}

/** The embedded services and the API with no trigger running, so that a test calls each handler when it chooses. */
export async function idlePlatform(dataFolder = useFolder()) {
  const services = await startServices({ dataFolder, allowedOrigins: [] });
  afterAll(() => services.stop());
  const env = { ...services.env, VISTO_URL: "http://127.0.0.1:3000", VISTO_PORTAL_SECRET: "a secret for tests" };
  return { dataFolder, env, stream: services.stream, send: createApi(env).request };
}

/** Someone with an account, acting in a project. */
export function personIn(platform, project, { id, email }) {
  const param = { project };
  const bearer = () => mintPortalToken(platform.env.VISTO_PORTAL_SECRET, { personId: id });
  const send = async (path, init = {}) => {
    const headers = new Headers(init.headers);
    headers.set("authorization", `Bearer ${await bearer()}`);
    return platform.send(path, { ...init, headers });
  };
  const api = createClient(platform.env.VISTO_URL, "", send);
  const route = api.designs[":design"].revisions[":revision"];
  const allMail = async () => (await readMailbox(platform.dataFolder)).filter(({ to }) => to === email).reverse();
  const upload = (files, design?) => submitFiles(api, design ? { design } : param, files);
  return {
    id,
    email,
    api,
    send,
    upload,
    /** Uploads, and waits for the verdict. */
    async submit(files, design?) {
      const receipt = await upload(files, design);
      return { design: receipt.design, revision: (await untilChecked(api, receipt)).letter };
    },
    view: ({ design, revision }) => bodyOf(route.$get({ param: { design, revision } })),
    act: (verb, { design, revision }, json = {}) => bodyOf(route[verb].$post({ param: { design, revision }, json })),
    async download({ design, revision }, what) {
      const answer = await send(`/api/v1/designs/${design}/revisions/${revision}/${what}`, { redirect: "manual" });
      return answer.status === 302 ? fetch(answer.headers.get("location")) : answer;
    },
    history: ({ design }) => bodyOf(api.designs[":design"].history.$get({ param: { design } })),
    inbox: (query = {}) => bodyOf(api.inbox.$get({ query })),
    route,
    list: (query = {}) => bodyOf(api.projects[":project"].designs.$get({ param, query })),
    token: async (...scopes) => bodyOf(api.me.tokens.$post({ json: { name: "Test", scopes, days: 1 } })),
    allMail,
    /** Oldest first, and without the invitation. */
    mail: async () => (await allMail()).filter(({ subject }) => !/^(Invitation|Convite)/.test(subject)),
  };
}

let projects = 0;

/** A new project with someone in each role. */
export async function openOffice(platform, policy?) {
  const code = `T${++projects}`;
  const addressOf = (name) => `${name}@${code.toLowerCase()}.example`;
  const founder = { email: addressOf("admin"), name: "The admin" };
  const { projectId, adminId } = await foundProject(platform.env, {
    name: `Project ${code}`,
    code,
    policy,
    admin: founder,
  });
  const param = { project: projectId };

  const admin = personIn(platform, projectId, { id: adminId, email: founder.email });
  const members = admin.api.projects[":project"].members;
  async function hire(name, ...roles) {
    const json = { email: addressOf(name), name: `The ${name}`, roles };
    const project = await bodyOf(members.$post({ param, json }));
    const person = personIn(
      platform,
      projectId,
      project.members.find(({ email }) => email === json.email),
    );
    await bodyOf(person.api.me.profile.$put({ json: { name: json.name, registration: `CREA ${name}` } }));
    return person;
  }

  return {
    code,
    projectId,
    admin,
    engineer: await hire("engineer", "engineer"),
    reviewer: await hire("reviewer", "reviewer"),
    client: await hire("client", "client"),
    hire,
    async setPolicy(changes) {
      const project = admin.api.projects[":project"];
      const { changed, reviewers, ...policy } = (await bodyOf(project.$get({ param }))).policy;
      return bodyOf(
        project.policy.$put({ param, json: { ...policy, reviewers: reviewers.map(({ id }) => id), ...changes } }),
      );
    },
    setSettings: (json) => bodyOf(admin.api.projects[":project"].settings.$patch({ param, json })),
    remove: ({ id }) => bodyOf(members[":person"].$delete({ param: { ...param, person: id } })),
  };
}
