import { createApi } from "@visto/api";
import { bodyOf, createClient, mintPortalToken } from "@visto/api/client";
import { readMailbox } from "@visto/local";
import { connectStore } from "@visto/store";
import { describe, expect, it } from "vitest";
import { awsErrors } from "../faults/aws-errors";
import { handlersByHand } from "./handlers.fixture";
import { openOffice } from "./office.fixture";

const { platform, notify, streamed, through } = await handlersByHand();
const { accounts } = connectStore(platform.env);
const office = await openOffice(platform);
const param = { project: office.projectId };
const inPortuguese = { headers: { "accept-language": "pt-BR,en;q=0.5" } };

const lastMailTo = async (address) => (await readMailbox(platform.dataFolder)).find(({ to }) => to === address);
const signInRoutes = async (env = platform.env) =>
  createClient(env.VISTO_URL, await mintPortalToken(env.VISTO_PORTAL_SECRET, "portal"), createApi(env).request)[
    "sign-in"
  ];

describe("a change of address", () => {
  async function asking(name, to = `${name}@new.example`) {
    const person = await office.hire(name, "engineer");
    const route = person.api.me["address-change"];
    await bodyOf(route.$put({ json: { email: to.toUpperCase() } }));
    const tokenTo = async (address) => /token=(\S+)/.exec((await lastMailTo(address)).text)[1];
    const tokens = { old: await tokenTo(person.email), new: await tokenTo(to) };
    const confirm = (end, by = route) => bodyOf(by.confirm.$post({ json: { token: tokens[end] } }));
    const address = async () => (await bodyOf(person.api.me.$get())).email;
    return { person, route, confirm, address };
  }

  it.each([
    ["old", "new"],
    ["new", "old"],
  ])("is made when the %s address and then the %s have confirmed it", async (first, second) => {
    const { person, confirm, address } = await asking(first);
    await confirm(first);
    expect([await confirm(first), await address()]).toMatchObject([{ awaited: [second] }, person.email]);

    const rename = bodyOf(person.api.me.profile.$put({ json: { name: "Renamed" } }));
    await Promise.all([confirm(second), rename]);
    const moved = { id: person.id, email: `${first}@new.example`, name: "Renamed" };
    expect(await accounts.findByEmail(moved.email)).toMatchObject(moved);
    expect(await accounts.findByEmail(person.email)).toBeUndefined();
  });

  it("takes no link from another person, nor one of a request that was replaced or cancelled", async () => {
    const { route, confirm } = await asking("fickle");
    await expect(confirm("old", office.admin.api.me["address-change"])).rejects.toMatchObject({ status: 404 });
    await bodyOf(route.$put({ json: { email: "other@new.example" } }));
    await expect(confirm("new")).rejects.toMatchObject({ status: 404 });
    await bodyOf(route.$delete());
    expect((await route.$get()).status).toBe(404);
  });

  it("never takes an address from another account, and says so only at the end", async () => {
    const { person, confirm, address } = await asking("twin", office.reviewer.email);
    await confirm("old");
    await expect(confirm("new")).rejects.toMatchObject({ problem: { code: "address_taken" } });
    expect([await address(), (await accounts.findByEmail(office.reviewer.email)).id]).toEqual([
      person.email,
      office.reviewer.id,
    ]);
  });
});

describe("the language", () => {
  it("of an invitation is the admin's choice, for a new account and for one that has chosen none", async () => {
    await office.setSettings({ letterhead: { office: "Escritório" } });
    const known = await accounts.findOrCreate("known@new.example", { name: "Known" });
    for (const email of ["unknown@new.example", known.email]) {
      const json = { email, name: "Guest", roles: ["client"], language: "pt-BR" };
      await bodyOf(office.admin.api.projects[":project"].members.$post({ param, json }));
      for (let event = await streamed(); event.Records.length > 0; event = await streamed()) await notify(event);
      expect(await lastMailTo(email)).toMatchObject({
        subject: expect.stringMatching(/^Convite/),
        fromName: "Escritório via Visto",
        replyTo: office.admin.email,
      });
    }
  });

  it("of a sign-in mail is the browser's", async () => {
    const json = { email: office.client.email, url: platform.env.VISTO_URL };
    await (await signInRoutes()).mail.$post({ json }, inPortuguese);
    expect(await lastMailTo(json.email)).toMatchObject({ subject: "Entre no Visto", replyTo: undefined });
  });

  it("of a refusal is the browser's, until the caller chooses one", async () => {
    const person = await office.hire("polyglot", "engineer");
    const refusal = async (send) =>
      (await (await send("/api/v1/designs/000000000000", inPortuguese)).json()).error.message;
    expect(await refusal(platform.send)).toMatch(/^Envie/);
    expect(await refusal(person.send)).toMatch(/^Este cálculo/);
    await bodyOf(person.api.me.profile.$put({ json: { name: "Polyglot", language: "en" } }));
    expect(await refusal(person.send)).toMatch(/design/);
  });
});

it("answers a member like a stranger while SES refuses the sign-in mail", async () => {
  const { mail } = await signInRoutes(await through("ses", () => awsErrors.mailRejected));
  for (const email of [office.engineer.email, "stranger@new.example"]) {
    expect((await mail.$post({ json: { email, url: platform.env.VISTO_URL } })).status).toBe(204);
  }
});
