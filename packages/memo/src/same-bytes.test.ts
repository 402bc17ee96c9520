import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { memoSaying, tieMemo } from "./memo.fixture";
import { renderMemo } from "./render-memo";
import { templatePath } from "./template-path";
import { png } from "./writing/exhibits.fixture";

const input = memoSaying("Tensão σ 梁 😀 אב");

it("gives the same bytes for the same input, whatever was rendered between", () => {
  const first = Buffer.from(renderMemo(input));
  expect(first.equals(renderMemo(tieMemo()))).toBe(false);
  expect(first.equals(renderMemo(input))).toBe(true);
});

it("carries no logo or title over from the memo before", () => {
  const withLogo = (logo: Uint8Array, title: string) =>
    Buffer.from(renderMemo({ ...tieMemo({ title }), letterhead: { logo } }));
  const first = withLogo(png(40, 20), "Hanger");
  expect(first.equals(withLogo(png(20, 40), "Hanger"))).toBe(false);
  expect(first.equals(withLogo(png(40, 20), "Bracket"))).toBe(false);
  expect(first.equals(withLogo(png(40, 20), "Hanger"))).toBe(true);
});

it("gives the same bytes from a bundle, in another process with another time zone and no system fonts", () => {
  const folder = mkdtempSync(join(tmpdir(), "visto memo "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const handler = join(folder, "src/handler.mjs");
  const contents = `import { renderMemo } from "./index"; process.stdout.write(renderMemo(${JSON.stringify(input)}));`;
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: "esm",
    platform: "node",
    external: ["@myriaddreamin/*"],
    outfile: handler,
  });
  cpSync(templatePath(""), join(folder, "template"), { recursive: true });
  symlinkSync(join(import.meta.dirname, "../../../node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(join(folder, "fonts.conf"), "<fontconfig></fontconfig>");

  const env = { TZ: "Asia/Tokyo", LANG: "pt_BR.UTF-8", HOME: folder, FONTCONFIG_FILE: join(folder, "fonts.conf") };
  expect(execFileSync(process.execPath, [handler], { env }).equals(renderMemo(input))).toBe(true);
});

it("embeds no font but its own", () => {
  const names = Buffer.from(renderMemo(input))
    .toString("latin1")
    .matchAll(/\/BaseFont\s*\/\w+\+(\w+)/g);
  expect(new Set([...names].map(([, family]) => family))).toEqual(new Set(["VistoSans", "VistoMath", "VistoHan"]));
});
