import { z } from "@hono/zod-openapi";
import { STATES } from "@visto/review";
import { Id, Letter, Time } from "./fields";
import { PersonSchema } from "./people";
import { LinkSchema } from "./history";
import { MembershipSchema } from "./project";
import { RecallStandingSchema } from "./recall";

export const StateSchema = z.enum(STATES).openapi("State");

export const AuditCountSchema = z.object({ recomputed: z.int(), calculations: z.int() }).openapi("AuditCount", {
  description:
    "Present when a document stands in place of a design file, whatever the verdict. So many of its calculations were re-computed, and the design itself was not checked.",
});

export const SummarySchema = z
  .object({
    design: Id,
    project: Id,
    number: z.string(),
    title: z.string(),
    revision: Letter,
    state: StateSchema,
    since: Time,
    submittedBy: z.string(),
    worstUtilisation: z.number().optional().openapi({ description: "Above 1, a criterion fails." }),
    withheldChecks: z
      .int()
      .optional()
      .openapi({ description: "For a client. `worstUtilisation` leaves out the criteria that these checks meet." }),
    audit: AuditCountSchema.optional(),
    released: Letter.optional(),
    concessions: z.int().optional().openapi({ description: "How many of its failures are conceded." }),
    recall: RecallStandingSchema.optional(),
    releasedRecall: RecallStandingSchema.optional(),
    archived: z.literal(true).optional().openapi({ description: "The design is archived." }),
    hidden: z.literal(true).optional().openapi({ description: "An admin has hidden this revision." }),
  })
  .openapi("Summary");

export const DesignSchema = z
  .object({
    id: Id,
    number: z.string(),
    title: z.string(),
    name: z.string().optional().openapi({ description: "What it was renamed to, which is then its `title` too." }),
    archivedAt: Time.optional(),
    project: MembershipSchema,
    current: Letter.openapi({ description: "The latest revision that the caller can see, abandoned ones aside." }),
    released: Letter.optional(),
    revisions: z.array(SummarySchema).openapi({ description: "Those that the caller can see, oldest first." }),
  })
  .openapi("Design");

export const HistorySchema = z
  .object({
    intact: z.boolean().openapi({ description: "Whether the design's whole hash chain verifies." }),
    entries: z.array(
      LinkSchema.extend({
        event: z
          .object({
            type: z.string(),
            revision: Letter,
            at: Time,
            by: PersonSchema.optional(),
            reason: z.string().optional(),
          })
          .openapi({ description: "Each type has further fields.", additionalProperties: true }),
      }),
    ),
  })
  .openapi("History");

export const HistoryCursor = z.string().regex(/^\d{1,8}$/, "Use the `next` value from the previous page.");

export const HistoryPageSchema = z
  .object({
    intact: z.boolean().openapi({ description: "Whether the chain verifies, from the page before to this one's end." }),
    entries: HistorySchema.shape.entries,
    next: z.string().optional().openapi({ description: "Absent at the end. A page before it may be short or empty." }),
  })
  .openapi("HistoryPage");
