/**
 * Stores an installation whose designs a later engine judges otherwise. It was run in a checkout of 0.1.0, as
 * `node --import tsx/esm test/release/recall/make.ts`, and what it wrote there is never made again.
 */
import { createApi } from "@visto/api";
import { bodyOf } from "@visto/api/client";
import { startServices } from "@visto/local";
import { packTar } from "modern-tar/fs";
import { createWriteStream, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { loadSecrets } from "../../../packages/local/src/data-folder";
import { startFunctions } from "../../../packages/local/src/functions";
import { example, file, openOffice } from "../../platform/office.fixture";
import { temporaryFolder } from "../../temporary-folder";
import { until } from "../stored/desk";

const { version } = JSON.parse(readFileSync(join(import.meta.dirname, "../../../package.json"), "utf8"));

const HOOK = (load) => `hook: { type: limit, demand: ${load}, capacity: 10 kN }`;
/** At 200 kN / (0.707 × 3 mm × 50 mm) = 1,886 MPa, and held against nothing. */
const WELD = "weld: { type: fillet_weld, leg: 3 mm, length: 50 mm, force: 200 kN }";
/** It deflects 0.43 mm by bending alone, and about 0.8 mm with shear. */
const BEAM = `beam: { type: beam, length: 1.2 m, section: deep, material: steel, braced: true, deflection_limit: 0.4 mm,
    supports: [{ at: 0 m, type: pin }, { at: 1.2 m, type: roller }], loads: [{ at: 0.6 m, force: 200 kN }] }`;
const FOR_THE_BEAM = `materials:
  steel: { modulus: 210 GPa, poisson: 0.3, yield: 355 MPa }
sections:
  deep: { shape: i_beam, width: 150 mm, height: 300 mm, web_thickness: 7.1 mm, flange_thickness: 10.7 mm }
`;

const design = (title, checks, before = "") =>
  file(
    "design.yaml",
    `visto: 1\ntitle: ${title}\nbasis: { factor: 1.5 }\n${before}checks:\n  ${checks.join("\n  ")}\n`,
  );

async function populate(platform) {
  const office = await openOffice(platform);
  const { admin, engineer, reviewer, client } = office;
  const second = await office.hire("second", "reviewer");
  await bodyOf(client.api.me.profile.$put({ json: { name: "The client", language: "pt-BR" } }));

  const designs = {};
  const submit = async (name, checks, before?) =>
    (designs[name] = await engineer.submit([design(name, checks, before)]));
  async function approve(at) {
    await reviewer.act("approve", at, { acknowledgeWarnings: true });
    await until(async () => (await engineer.view(at)).memo === "sealed");
    return at;
  }
  async function concede(at) {
    await engineer.act("concessions", at, { finding: 0, reason: "It is proof-tested." });
    await bodyOf(
      reviewer.route.concessions[":concession"].grant.$post({ param: { ...at, concession: "1" }, json: {} }),
    );
    return at;
  }

  const [sound, unsafe] = [[HOOK("4 kN")], [HOOK("4 kN"), WELD]];
  await submit("soundInReview", sound);
  await approve(await submit("soundApproved", sound));
  await approve(await concede(await submit("concededNoWorse", [HOOK("7 kN")])));
  await approve(await concede(await submit("concededWorse", [BEAM], FOR_THE_BEAM)));
  await approve(await submit("unsafeApproved", unsafe));
  await client.act("accept", await approve(await submit("unsafeAccepted", unsafe)));
  await engineer.submit([design("Its next revision", sound)], designs.unsafeAccepted.design);
  await engineer.act("withdraw", await submit("unsafeWithdrawn", unsafe), { reason: "Not needed." });

  const plate = new TextDecoder().decode(example("nafems-le1.yaml").bytes).replace(/^title: .*/m, "title: simulated");
  designs.simulated = await approve(await engineer.submit([file("plate.yaml", `${plate}  ${HOOK("4 kN")}\n`)]));

  await office.setPolicy({ approvals: 2 });
  await reviewer.act("approve", await submit("unsafeHalfSigned", unsafe), { acknowledgeWarnings: true });

  const people = Object.entries({ admin, engineer, reviewer, second, client });
  return {
    project: office.projectId,
    designs,
    people: Object.fromEntries(people.map(([name, { id, email }]) => [name, { id, email }])),
  };
}

async function store(): Promise<void> {
  using data = temporaryFolder();
  const dataFolder = data.path;
  const services = await startServices({ dataFolder, allowedOrigins: [] });
  const { portal } = await loadSecrets(dataFolder);
  const env = { ...services.env, VISTO_URL: "http://127.0.0.1:3000", VISTO_PORTAL_SECRET: portal };
  const { triggers } = await startFunctions(env, services);
  const contents = await populate({ env, dataFolder, send: createApi(env).request });
  await until(async () => (await services.stream.read("notify")).length === 0);
  await triggers[Symbol.asyncDispose]();
  await services.stop();

  const folder = join(import.meta.dirname, version);
  mkdirSync(folder);
  writeFileSync(join(folder, "contents.json"), `${JSON.stringify(contents, null, 2)}\n`);
  await pipeline(packTar(dataFolder), createGzip({ level: 9 }), createWriteStream(join(folder, "data.tar.gz")));
}

await store();
