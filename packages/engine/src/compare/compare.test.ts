import { expect, it } from "vitest";
import { compare } from ".";
import { valid } from "../toy.fixture";

const hook = (capacity) => ({ type: "limit", demand: "F", capacity });
const before = {
  values: { F: { value: "2 kN", stated: "2.5 kN" }, M: "max(F; 1 kN)*1.5 m" },
  checks: { hook: hook("3 kN"), rope: hook("9 kN") },
};

it("finds no change in another order, other units, other spaces and brackets, or a default spelt out", () => {
  const reformatted = {
    basis: { tolerance: "1 %", factor: "2,0" },
    checks: { rope: hook("9000 N"), hook: hook("3 kN") },
    values: { M: "(max(F, 1000 N)) * 150 cm", F: { stated: "2,5 kN", value: "2000 N" } },
  };
  const { inputs, criteria, findings } = compare(valid(before), valid(reformatted));
  expect([inputs, criteria.filter(({ changed }) => changed), findings.fixed, findings.new]).toEqual([[], [], [], []]);
});

it("lists the inputs that changed, and not the results that followed", () => {
  const after = {
    values: { ...before.values, F: { value: "1 kN", stated: "2.5 kN" } },
    checks: { hook: hook("3 kN"), eye: hook("1 kN") },
  };
  const { inputs, criteria, findings } = compare(valid(before), valid(after));

  expect(inputs.filter(({ name }) => !/^(eye|rope)\./.test(name))).toEqual([
    { name: "F", before: "2 kN", after: "1 kN" },
  ]);
  expect(criteria.map(({ subject, before, after }) => [subject, before?.factor, after?.factor])).toEqual([
    ["hook.limit", 1.5, 3],
    ["eye.limit", undefined, 1],
    ["rope.limit", 4.5, undefined],
  ]);
  const subjects = Object.entries(findings).map(([fate, some]) => `${fate}: ${some.map(({ subject }) => subject)}`);
  expect(subjects).toEqual(["fixed: hook.limit", "removed: ", "new: eye.limit", "remaining: F"]);
});

it("shows a stated value that was dropped, an assumption that was added, and a bar that was lowered", () => {
  const after = {
    ...before,
    basis: { factor: 1.5 },
    assumptions: ["No shock."],
    values: { ...before.values, F: "2 kN" },
  };
  expect(compare(valid(before), valid(after)).inputs.map(({ name }) => name)).toEqual([
    "(assumption 1)",
    "basis.factor",
    "(stated F)",
  ]);
});

it("does not call a failure fixed when its check or its stated value was taken out", () => {
  const { findings } = compare(valid(before), valid({ values: { F: "2 kN" }, checks: { rope: hook("9 kN") } }));
  expect([findings.fixed, findings.removed.map(({ subject }) => subject)]).toEqual([[], ["hook.limit", "F"]]);
});

it("does not call a warning fixed when the check or the value that it is about has gone", () => {
  const warning = (subject) => ({ kind: "input", subject, severity: "warning", message: "" });
  const warned = { ...valid(before), findings: ["hook.capacity", "rope.capacity", "M"].map(warning) };
  const { findings } = compare(warned, valid({ values: { F: "2 kN" }, checks: { rope: hook("9 kN") } }));
  const subjects = [findings.fixed, findings.removed].map((some) => some.map(({ subject }) => subject));
  expect(subjects).toEqual([["rope.capacity"], ["hook.capacity", "M"]]);
});
