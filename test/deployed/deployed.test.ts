import { connectStore } from "@visto/store";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { arnOf } from "../../packages/local/src/account";
import { sizeOf } from "./bundle-size";
import { PATIENCE, useDeployment } from "./deployment.fixture";
import { doctoring } from "./doctor.fixture";
import { journey } from "./journey.fixture";
import { permissionsFor } from "./permissions";
import { allows, unusedGrants } from "./policy";
import { redriving } from "./redrive.fixture";

const FUNCTIONS = ["portal", "api", "check", "notify", "seal", "sweep"] as const;

// The bundles hold Typst's binary for Lambda, which runs only on a machine like Lambda's.
describe.runIf(process.platform === "linux" && process.arch === "x64")("the synthesised bundles", () => {
  const aws = useDeployment();
  const get = (path: string, init?: RequestInit) => fetch(aws.deployment.url + path, { redirect: "manual", ...init });

  describe("on the journey", () => journey(aws));
  describe("under visto redrive", () => redriving(aws));
  describe("under visto doctor", () => doctoring(aws));

  it("keeps an object though S3 first answers that another write of it is under way", async () => {
    const { recorder, services } = aws.deployment;
    recorder.upstreams.s3 = () => {
      recorder.upstreams.s3 = services.env.VISTO_S3_ENDPOINT;
      return { status: 409, body: "<Error><Code>ConditionalRequestConflict</Code></Error>" };
    };
    const { bucket } = connectStore({ ...services.env, VISTO_S3_ENDPOINT: recorder.url });
    const sha256 = await bucket.keep("files", "p", Buffer.from("twice"));
    expect(Buffer.from(await bucket.read({ shelf: "files", project: "p", sha256 })).toString()).toBe("twice");
  });

  describe("to a stranger", () => {
    it("have no demo sign-in and no mail viewer, though VISTO_DEMO is 1", async () => {
      expect(aws.deployment.functions.portal.variables.VISTO_DEMO).toBe("1");
      expect(Object.keys(await (await get("/api/auth/providers")).json())).toEqual(["email"]);
      const [mail] = await aws.mailbox();
      for (const path of ["/mail", `/mail/${mail!.id}`, "/api/local/mail", "/api/local/accounts"]) {
        expect([path, (await get(path)).status]).toEqual([path, 404]);
      }
      const { request } = await aws.visitor();
      const { csrfToken } = await (await request.get("/api/auth/csrf")).json();
      await request.post("/api/auth/callback/demo", { form: { csrfToken, email: "engineer@visto.test" } });
      expect(await (await request.get("/api/auth/session")).json()).toEqual({});
    });

    it.each(["/sign-in", "/api/v1/health"])("answer %s only through CloudFront", async (url) => {
      expect((await get(url)).status).toBe(200);
      for (const headers of [{}, { "x-visto-origin": "" }, { "x-visto-origin": "a guess" }]) {
        expect((await aws.deployment.gateway({ method: "GET", url, headers })).status).toBe(403);
      }
    });

    it("log no error and answer no 5xx, whatever a visitor gets wrong", async () => {
      const { request } = await aws.visitor();
      const { csrfToken } = await (await request.get("/api/auth/csrf")).json();
      const askForLink = (email) =>
        request.post("/api/auth/signin/email", { form: { csrfToken, email, json: "true" } });
      const post = (path, headers, body = "{") => get(path, { method: "POST", headers, body });
      const json = { "content-type": "application/json" };
      const action = { origin: aws.deployment.url, "next-action": "0".repeat(42) };
      const cookie = "__Secure-next-auth.session-token=old; __Secure-next-auth.callback-url=nowhere";
      const errors = () =>
        [aws.deployment.functions.portal, aws.deployment.functions.api].flatMap(({ log }) =>
          log.filter((line) => line.includes('"level":"ERROR"')),
        );
      const earlier = errors();

      for (let links = 0; links < 5; links++) await aws.store().signInLinks.countRequest("often@visto.test", 15);
      const began = performance.now();
      const tooOften = (await askForLink("often@visto.test")).status();
      // No mail was sent, and the time does not show it.
      expect(performance.now() - began).toBeGreaterThan(900);
      const statuses = {
        tooOften,
        accent: (await askForLink("revisão@visto.test")).status(),
        noDomain: (await askForLink("someone@office")).status(),
        oldCookie: (await get("/", { headers: { cookie } })).status,
        oldSession: (await get("/api/auth/session", { headers: { cookie } })).status,
        brokenLink: (await get("/api/auth/callback/email?token=x")).status,
        badReturn: (await get("/api/auth/signin?callbackUrl=nowhere")).status,
        badError: (await get("/api/auth/error?error=%0A%E5%86%99")).status,
        badJson: (await post("/api/auth/signin/email", json)).status,
        ownLog: (await post("/api/auth/_log", json, '{"level":"error","code":"MISSING_ALL"}')).status,
        strayForm: (await post("/sign-in", { "content-type": "multipart/form-data; boundary=x" })).status,
        foreignAction: (await post("/sign-in", { ...action, origin: "https://elsewhere.test" })).status,
        oldAction: (await post("/sign-in", action)).status,
        badCode: (await get("/verify/%E0%A4%A")).status,
        badId: (await get("/api/v1/designs/%E0%A4%A")).status,
      };
      expect(Object.entries(statuses).filter(([, status]) => status >= 500)).toEqual([]);
      expect(errors()).toEqual(earlier);
    });

    it("run no script that lacks the page's nonce, which is new each time", async () => {
      const page = await aws.visitor();
      const policy = async () => (await page.goto("/sign-in"))!.headers()["content-security-policy"];
      expect(await policy()).not.toBe(await policy());
      await page.evaluate(() => {
        document.body.insertAdjacentHTML("beforeend", `<img src="data:," onerror="document.title = 'ran'">`);
      });
      await expect.poll(() => aws.pageErrors.splice(0).join(), PATIENCE).toContain("inline event handler");
      expect(await page.title()).not.toBe("ran");
    });
  });

  describe("against their policies", () => {
    const callsOf = (name: string) => aws.deployment.recorder.calls.filter(({ signer }) => signer === name);
    const usedBy = (name: string) => callsOf(name).flatMap(permissionsFor);

    it.each(FUNCTIONS)("%s made no call that it may not", (name) => {
      const statements = aws.statementsOf(name);
      expect(usedBy(name)).not.toEqual([]);
      expect(usedBy(name).filter((permission) => !allows(statements, permission))).toEqual([]);
      // With no leave to list the bucket, S3 would answer 403 and not 404.
      expect(callsOf(name).filter(({ service, status }) => service === "s3" && status === 404)).toEqual([]);
    });

    it("counts a browser's upload and download as the API's", () => {
      const presigned = aws.deployment.recorder.calls.filter(({ isPresigned }) => isPresigned);
      const kinds = new Set(presigned.map(({ signer, operation }) => `${signer} ${operation}`));
      expect([...kinds].sort()).toEqual(["api GetObject", "api PutObject"]);
    });

    it("would refuse a function another's work, and anyone the loss of a sealed memo", () => {
      const sealing = usedBy("seal").find(({ action }) => action === "s3:PutObject")!;
      const mailing = usedBy("notify").find(({ action }) => action === "ses:SendEmail")!;
      const signingIn = usedBy("api").find(({ action }) => action === "dynamodb:UpdateItem")!;
      const session = usedBy("portal").find(({ resource }) => resource.includes("SessionSecret"))!;
      const who = (permission) => FUNCTIONS.filter((name) => allows(aws.statementsOf(name), permission));
      const onTable = (action: string, key: string) => ({
        action,
        resource: arnOf("dynamodb", "table/visto"),
        context: { "dynamodb:LeadingKeys": [key] },
      });

      expect(who(sealing)).toEqual(["seal"]);
      expect(who({ ...sealing, context: {} })).toEqual([]);
      expect(who(mailing)).toEqual(["api", "notify"]);
      expect(who({ ...mailing, context: { "ses:FromAddress": ["other@visto.test"] } })).toEqual([]);
      expect(who(signingIn)).toEqual(["api"]);
      expect(who(session)).toEqual(["portal"]);
      expect(who(onTable("dynamodb:PutItem", "person#1"))).toEqual(["api"]);
      expect(who(onTable("dynamodb:PutItem", "seal#1"))).toEqual(["seal"]);
      expect(who(onTable("dynamodb:Scan", "design#1"))).toEqual([]);
      const scanning = (...attributes: string[]) => ({
        ...onTable("dynamodb:Scan", "design#1"),
        context: { "dynamodb:Attributes": attributes, "dynamodb:Select": ["SPECIFIC_ATTRIBUTES"] },
      });
      expect([who(scanning("pk", "sk")), who(scanning("pk", "data"))]).toEqual([["sweep"], []]);
      const administrator = [{ Effect: "Allow", Action: "*", Resource: "*" }, ...aws.statementsOf("seal")];
      expect(allows(administrator, { ...sealing, action: "s3:DeleteObjectVersion" })).toBe(false);
    });

    it("grants little that the journey did not use", () => {
      // Lambda itself uses these, in the function's role: for its log, its trigger and its dead letters.
      const byLambda = /^logs:|^dynamodb:(\w+Streams?|GetRecords|GetShardIterator) |DeadLetters$|^sqs:(?!Send)/;
      const unused = FUNCTIONS.flatMap((name) =>
        unusedGrants(aws.statementsOf(name), usedBy(name))
          .map(({ action, resource, partition }) => `${action} ${partition ?? resource}`)
          .filter((grant) => !byLambda.test(grant))
          .map((grant) => `${name} ${grant}`)
          // It hands mail on through the outbox only for more people than the journey has.
          .filter((grant) => grant !== "notify dynamodb:PutItem list#*")
          // These read a single entry only after a lost race, which a journey may or may not bring.
          .filter((grant) => !/^(check|seal|sweep) dynamodb:GetItem design#/.test(grant)),
      );
      // Each comes of allowing every part of a transaction all of its partitions. See infra/src/design-table.ts.
      expect(unused.sort()).toEqual([
        "api dynamodb:ConditionCheckItem design#*",
        "api dynamodb:ConditionCheckItem list#*",
        "api dynamodb:DeleteItem design#*",
        "api dynamodb:DeleteItem project#*",
        "check dynamodb:DeleteItem design#*",
        "seal dynamodb:DeleteItem design#*",
        "seal dynamodb:DeleteItem seal#*",
        "sweep dynamodb:DeleteItem design#*",
        "sweep dynamodb:DeleteItem project#*",
      ]);
    });
  });

  describe("as files", () => {
    it.each(FUNCTIONS)("%s is within Lambda's limit, and has no secret in its environment", (name) => {
      const { bundle, properties } = aws.deployment.functions[name];
      expect(sizeOf(bundle)).toBeLessThan(250 * 2 ** 20);
      expect(JSON.stringify(properties.Environment)).not.toMatch(/_SECRET"|resolve:|ENDPOINT/);
    });

    it("has the entry of a long run beside check's handler, and Typst for x86_64", () => {
      const { bundle, properties } = aws.deployment.functions.check;
      expect(existsSync(join(bundle, "src/long-run.mjs"))).toBe(true);
      const typst = "typst-ts-node-compiler";
      const binary = `node_modules/@myriaddreamin/${typst}-linux-x64-gnu/${typst}.linux-x64-gnu.node`;
      // An ELF file names its machine at byte 18, and x86-64 is 62.
      expect([properties.Architectures, readFileSync(join(bundle, binary)).readUInt16LE(18)]).toEqual([["x86_64"], 62]);
    });

    it("has the libraries that read reports in check alone", () => {
      const holds = (name, library) =>
        readdirSync(join(aws.deployment.functions[name].bundle, "src")).some((entry) =>
          readFileSync(join(aws.deployment.functions[name].bundle, "src", entry), "utf8").includes(library),
        );
      // esbuild names the file that each part of a bundle comes from.
      for (const library of ["node_modules/unpdf/", "node_modules/htmlparser2/"]) {
        expect([library, FUNCTIONS.filter((name) => holds(name, library))]).toEqual([library, ["check"]]);
      }
    });

    // Presigning sends nothing, and the embedded S3 checks no signature.
    it("allows the origin that the SDK presigns for AWS, and signs an upload's size but no checksum", async () => {
      const variables = { AWS_REGION: "us-east-1", AWS_ACCESS_KEY_ID: "local", AWS_SECRET_ACCESS_KEY: "local" };
      for (const [name, value] of Object.entries({ ...variables, AWS_PROFILE: undefined })) vi.stubEnv(name, value);
      onTestFinished(() => void vi.unstubAllEnvs());
      const { api, portal } = aws.deployment.functions;
      const { bucket } = connectStore(api.properties.Environment.Variables);
      const url = new URL(await bucket.uploadUrl({ design: "d", revision: "A", position: 0 }, 5));
      expect(url.origin).toBe(portal.properties.Environment.Variables.VISTO_BUCKET_ORIGIN);
      expect(url.searchParams.get("X-Amz-SignedHeaders")).toBe("content-length;host");
      expect(url.search).not.toMatch(/checksum/i);
    });
  });
});
