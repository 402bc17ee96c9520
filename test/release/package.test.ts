import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { bundleCli, ROOT } from "../../packages/cli/bundle/bundle-cli";
import { noticesOf } from "../../packages/cli/bundle/notices";
import { temporaryFolder } from "../../packages/local/src/services.fixture";
import { readPdf } from "../../packages/memo/src/read-pdf.fixture";
import { run } from "../bench/install-trial";
import { STORED } from "./stored/stored.fixture";

const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
const { bin, dependencies } = manifestOf("");

it("installs beside the bundle the versions that the workspaces are tested with", () => {
  const { node, ...libraries } = dependencies;
  expect({ ...manifestOf("packages/local").dependencies, ...manifestOf("packages/memo").dependencies }).toMatchObject(
    libraries,
  );
});

it("gives notice of the libraries that read and annotate reports, and of the pdf.js inside one", () => {
  const holders = noticesOf(ROOT)
    .split(/-{80}\n\n/)
    .flatMap((notice) => notice.split("\n", 1)[0].split(", "));
  expect(holders).toEqual(expect.arrayContaining(["unpdf", "pdfjs-dist", "htmlparser2", "@libpdf/core"]));
});

it("gives notice of the memo's fonts", () => {
  expect(noticesOf(ROOT)).toMatch(/Noto Sans KR\n\nCopyright.*Inter.*STIX.*2014-2021 Adobe.*SIL OPEN FONT LICENSE/s);
});

it("runs outside the checkout on the Node that is on the PATH, with only the package's own dependencies", async () => {
  const folder = temporaryFolder();
  for (const path of ["package.json", bin.visto, "examples"])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  const visto = (args, status = 0) => run(folder, ["node", bin.visto, ...args], { status });
  expect(await visto(["--version"], 3)).toContain("install scripts were skipped");

  await bundleCli(join(folder, "dist"));
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  }
  const chunks = readdirSync(join(folder, "dist/cli")).map((name) =>
    readFileSync(join(folder, "dist/cli", name), "utf8"),
  );
  expect(chunks.some((chunk) => chunk.includes(ROOT))).toBe(false);

  // A finite-element check needs the bundle's second entry and its WebAssembly.
  expect(await visto(["check", "examples/nafems-le1.yaml"])).toMatch(/^PASS/m);
  // So does a report, with the libraries that read it.
  for (const format of ["pdf", "docx"]) {
    expect(await visto(["check", `examples/hoist-bracket-report-corrected.${format}`], 4)).toMatch(/^AUDITED/m);
  }
  await visto(["export", "examples/hoist-bracket-report.docx", "-o", "design.yaml"]);
  await visto(["memo", "examples/pin-puller.yaml", "-o", "memo.pdf"]);
  expect((await readPdf(new Uint8Array(readFileSync(join(folder, "memo.pdf"))))).text).toContain("pin-puller.yaml");
  // This one needs Node 24, and the embedded servers.
  expect(await visto(["restore", STORED[0].backup])).toMatch(/^Restored 1 project, \d+ designs/);
});
