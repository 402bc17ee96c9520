import { createRoute, z } from "@hono/zod-openapi";
import { percentOf } from "@visto/calc/summary";
import { standingOf, type Summary } from "@visto/review";
import Papa from "papaparse";
import { reachProject } from "../access";
import { withScope } from "../guards";
import { localTime } from "../local-time";
import { failures, json, router } from "../router";
import { AuditCountSchema } from "../schemas/design";
import { ProjectPath } from "../schemas/fields";
import { RecallNoticeSchema } from "../schemas/recall";
import { SealedMemoSchema } from "../schemas/sealed-memo";
import { scopeOf } from "../scope";
import { recallNotice } from "../views/recall";
import { sealedMemoView } from "../views/sealed-memo";

export const SealSchema = z
  .object({
    standing: z.enum(["current", "superseded", "void", "unknown"]).openapi({
      description: "`void` was sealed here, then returned or revoked. `unknown` was never sealed here.",
    }),
    audit: AuditCountSchema.optional(),
    recall: RecallNoticeSchema.optional(),
    memo: SealedMemoSchema.optional(),
  })
  .openapi("Seal");

const getSeal = createRoute({
  method: "get",
  path: "/seals/{seal}",
  operationId: "getSeal",
  summary: "Whether this installation sealed a memo, and whether it still stands",
  description: "Takes the PDF's SHA-256, or the code in its QR code. Only the hash shows that a file is unaltered.",
  tags: ["Proof"],
  security: [],
  request: {
    params: z.object({
      seal: z.string().regex(/^([0-9a-f]{32}){1,2}$/, "This is neither a SHA-256 nor a seal's code."),
    }),
  },
  responses: {
    200: json(
      "That, any recall, for a document how much of it was re-computed, and what its project makes public.",
      SealSchema,
    ),
    ...failures,
  },
});

const getRegister = createRoute({
  method: "get",
  path: "/projects/{project}/register",
  operationId: "getRegister",
  summary: "The project's designs as CSV",
  tags: ["Proof"],
  ...withScope("read"),
  request: { params: ProjectPath },
  responses: {
    200: { description: "In UTF-8, by number.", content: { "text/csv": { schema: z.string() } } },
    ...failures,
  },
});

const COLUMNS: Record<string, (summary: Summary) => string | number | undefined> = {
  Number: ({ number }) => number,
  Title: ({ title }) => title,
  Revision: ({ revision }) => revision,
  State: ({ state }) => state,
  "Since (UTC)": ({ since }) => since,
  "Submitted by": ({ submittedBy }) => submittedBy,
  "Worst utilisation (%)": ({ worstUtilisation: worst }) => worst && Number(percentOf(worst)),
  Concessions: ({ concessions = 0 }) => concessions,
  "Released revision": ({ released }) => released,
  Id: ({ design }) => design,
};

/** A register has each of these only if a row fills it, so that any other keeps the columns that programs know. */
const RARE_COLUMNS: typeof COLUMNS = {
  Audit: ({ audit }) => scopeOf(audit),
  Recall: ({ recall }) => recall,
  "Recall of the released revision": ({ releasedRecall }) => releasedRecall,
  Archived: ({ archived }) => archived && "yes",
  "Internal checks left out of the utilisation": ({ withheldChecks }) => withheldChecks,
};

/** An approved or accepted revision has been so since its signature, whose date the memo gives in this zone. */
const zoneColumns = (timeZone?: string): typeof COLUMNS =>
  timeZone ? { "Since (local)": ({ since }) => localTime(since, timeZone), "Time zone": () => timeZone } : {};

/** A spreadsheet that splits at semicolons would start a cell after one, whatever the quotes say. */
const defused = (cell: string | number | undefined): typeof cell =>
  typeof cell === "string" ? cell.replace(/(^|;)(\s*"*[=+\-@])/g, "$1'$2") : cell;

export const proof = router()
  .openapi(getSeal, async (c) => {
    const { seals, designs } = c.var.store;
    const sealed = await seals.find(c.req.valid("param").seal);
    const located = sealed && (await designs.locate(sealed.design, sealed.revision));
    if (!located) return c.json({ standing: "unknown" as const }, 200);
    const { design, revision } = located;
    const standing = standingOf(design, revision);
    const memo = await sealedMemoView(c.var.store, located, c.var.language);
    return c.json({ standing, audit: revision.outcome?.audit, recall: recallNotice(revision), memo }, 200);
  })
  .openapi(getRegister, async (c) => {
    const { project, actor } = await reachProject(c.var, c.req.valid("param").project);
    const designs = await c.var.store.lists.allDesigns(project.id, actor.roles);
    const filled = Object.entries(RARE_COLUMNS).filter(([, cellOf]) => designs.some(cellOf));
    const columns = { ...COLUMNS, ...Object.fromEntries(filled), ...zoneColumns(project.timeZone) };
    const data = designs
      .sort((a, b) => a.number.localeCompare(b.number, "en", { numeric: true }))
      .map((summary) => Object.values(columns).map((cellOf) => defused(cellOf(summary))));
    // Without the byte-order mark, Excel reads it in the machine's code page.
    return c.body(`\uFEFF${Papa.unparse({ fields: Object.keys(columns), data })}\r\n`, 200, {
      "Content-Type": "text/csv; charset=utf-8",
      "Content-Disposition": `attachment; filename="${project.code}-register.csv"`,
    });
  });
