import { createRoute, z } from "@hono/zod-openapi";
import { isEventVisible } from "@visto/review";
import { reachDesign, reachProject, requireRole } from "../access";
import { withScope } from "../guards";
import { reachAfterWait } from "../reach-after-wait";
import { failures, json, router } from "../router";
import { DeliverySchema } from "../schemas/delivery";
import { DesignSchema, HistoryCursor, HistoryPageSchema, HistorySchema } from "../schemas/design";
import { DesignPath, Letter, ProjectPath, RevisionPath } from "../schemas/fields";
import { RevisionSchema } from "../schemas/revision";
import { designPage, matcher, Search, serialIn } from "../search";
import { designView } from "../views/design";
import { HISTORY_PAGE_SIZE, historyPageView } from "../views/history";
import { deliveryView } from "../views/project";
import { revisionView } from "../views/revision";

const listDesigns = createRoute({
  method: "get",
  path: "/projects/{project}/designs",
  operationId: "listDesigns",
  summary: "A project's designs, the last changed first",
  tags: ["Designs"],
  ...withScope("read"),
  request: { params: ProjectPath, query: Search },
  responses: { 200: designPage, ...failures },
});

const getDesign = createRoute({
  method: "get",
  path: "/designs/{design}",
  operationId: "getDesign",
  summary: "A design and its revisions",
  tags: ["Designs"],
  ...withScope("read"),
  request: { params: DesignPath },
  responses: { 200: json("The design.", DesignSchema), ...failures },
});

const getHistory = createRoute({
  method: "get",
  path: "/designs/{design}/history",
  operationId: "getHistory",
  summary: "What happened to a design, oldest first",
  tags: ["Designs"],
  ...withScope("read"),
  request: { params: DesignPath },
  responses: { 200: json("The entries that the caller can see.", HistorySchema), ...failures },
});

const listEvents = createRoute({
  method: "get",
  path: "/designs/{design}/events",
  operationId: "listEvents",
  summary: "A design's history, a page at a time and newest first",
  tags: ["Designs"],
  ...withScope("read"),
  request: {
    params: DesignPath,
    query: z.object({
      revision: Letter.optional(),
      limit: z.coerce.number().int().min(1).max(100).default(HISTORY_PAGE_SIZE),
      cursor: HistoryCursor.optional(),
    }),
  },
  responses: { 200: json("One page of the entries that the caller can see.", HistoryPageSchema), ...failures },
});

const getRevision = createRoute({
  method: "get",
  path: "/designs/{design}/revisions/{revision}",
  operationId: "getRevision",
  summary: "A revision, whose turn it is and what the caller can do",
  tags: ["Designs"],
  ...withScope("read"),
  request: { params: RevisionPath },
  responses: { 200: json("The revision.", RevisionSchema), ...failures },
});

const listMail = createRoute({
  method: "get",
  path: "/designs/{design}/mail",
  operationId: "listMail",
  summary: "What became of each mail about a design (not for clients)",
  tags: ["Designs"],
  ...withScope("read"),
  request: { params: DesignPath },
  responses: { 200: json("Oldest first.", z.object({ mail: z.array(DeliverySchema) })), ...failures },
});

export const designs = router()
  .openapi(listDesigns, async (c) => {
    const { project, actor } = await reachProject(c.var, c.req.valid("param").project);
    const search = c.req.valid("query");
    const request = { ...search, serial: serialIn(search, project.code), ...matcher(search) };
    return c.json(await c.var.store.lists.designs(project.id, actor.roles, request), 200);
  })
  .openapi(getDesign, async (c) => {
    return c.json(designView(await reachDesign(c.var, c.req.valid("param").design)), 200);
  })
  .openapi(getHistory, async (c) => {
    const { design, actor } = await reachDesign(c.var, c.req.valid("param").design);
    const { entries, intact } = await c.var.store.designs.history(design.id);
    const shown = entries.filter(({ event }) => isEventVisible(design, event, actor.roles));
    return c.json({ intact, entries: shown }, 200);
  })
  .openapi(listEvents, async (c) => {
    const access = await reachDesign(c.var, c.req.valid("param").design);
    return c.json(await historyPageView(c.var, access, c.req.valid("query")), 200);
  })
  .openapi(listMail, async (c) => {
    const { design } = requireRole(
      await reachDesign(c.var, c.req.valid("param").design),
      "engineer",
      "reviewer",
      "admin",
    );
    const deliveries = await c.var.store.deliveries.of({ kind: "design", id: design.id });
    return c.json({ mail: deliveries.map(deliveryView) }, 200);
  })
  .openapi(getRevision, async (c) => {
    return c.json(await revisionView(c.var, await reachAfterWait(c, c.req.valid("param"))), 200);
  });
