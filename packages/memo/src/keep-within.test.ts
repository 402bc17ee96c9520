import { expect, it } from "vitest";
import { keepWithin } from "./keep-within";
import { drawing, png } from "./writing/exhibits.fixture";

const memo = (characters: number, ...assets: Uint8Array[]) => ({
  json: "x".repeat(characters),
  assets: new Map(assets.map((bytes, index) => [`/${index}`, bytes])),
});

// At 300 bytes a character, a megabyte holds three of these.
const small = memo(1000);

it("keeps as many of the latest memos as fit", () => {
  expect([small, small, small, small, memo(2000), small].map(keepWithin(1e6))).toEqual([1, 2, 3, 3, 2, 2]);
});

it("keeps nothing after a memo that is too large, or that has a drawing bound in", () => {
  expect([small, memo(4000), small, memo(10, drawing()), small].map(keepWithin(1e6))).toEqual([1, 0, 1, 0, 1]);
});

it("counts a picture by its pixels, however small its file", () => {
  expect([memo(10, png(40, 20)), memo(10, png(400, 400))].map(keepWithin(1e6))).toEqual([1, 0]);
});
