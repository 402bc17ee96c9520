import {
  decideProject,
  evolveProject,
  openProject,
  rolesIn,
  type Person,
  type Project,
  type ProjectCommand,
  type ProjectEvent,
  type Refusal,
} from "@visto/review";
import { randomInt } from "node:crypto";
import { EMPTY_CHAIN, type Tip } from "./history";
import { newId } from "./ids";
import { Journal, tipOf, type Head, type History } from "./journal";
import { keys, ranges } from "./keys";
import { absenceWrites } from "./list-rows";
import { untilWon } from "./retry";
import type { Item, Table, Write } from "./table";

export type ProjectSettings = Omit<Project, "id" | "members">;

/**
 * DynamoDB cancels transactions that share an item, even one that they only check. So a project's version is copied to
 * this many guards, and a signature checks one at random. A project that has not changed since 0.1.0 has none.
 */
const GUARDS = 16;

export class Projects {
  constructor(private readonly table: Table) {}

  async find(id: string): Promise<Project | undefined> {
    return (await this.table.get<Head<Project>>(keys.project(id)))?.data.state;
  }

  /** The projects in which someone holds a role, by name. */
  async of(personId: string): Promise<Project[]> {
    const memberships = await this.table.all<string>(ranges.memberships(personId));
    const projects = await Promise.all(memberships.map(({ data: projectId }) => this.find(projectId)));
    return projects
      .flatMap((project) => (project && rolesIn(project, personId).length > 0 ? [project] : []))
      .sort((a, b) => a.name.localeCompare(b.name));
  }

  history(id: string): Promise<History<ProjectEvent>> {
    return journalOf(id).read(this.table);
  }

  open(founder: Person, settings: ProjectSettings): Promise<Project> {
    const events = openProject(founder, new Date().toISOString(), settings);
    return untilWon(() => this.#commit({ id: newId(), members: [], ...settings }, EMPTY_CHAIN, events));
  }

  /** `commandOf` is called again after a lost race, with the project as it then is. */
  change(
    id: string,
    commandOf: (project: Project) => ProjectCommand,
  ): Promise<{ project: Project } | { refusal: Refusal }> {
    return untilWon(async () => {
      const head = await this.#loadExisting(id);
      const project = head.data.state;
      const decision = decideProject(project, commandOf(project));
      if ("refusal" in decision) return decision;
      return {
        project: decision.events.length > 0 ? await this.#commit(project, tipOf(head), decision.events) : project,
      };
    });
  }

  /** A project, and the condition under which another item's transaction may rely on it. */
  async hold(id: string): Promise<{ project: Project; unchanged: Write }> {
    const head = await this.#loadExisting(id);
    const unchanged = { check: keys.projectGuard(id, randomInt(GUARDS)), ifVersion: tipOf(head).sequence };
    return { project: head.data.state, unchanged };
  }

  async #commit(before: Project, tip: Tip, events: ProjectEvent[]): Promise<Project> {
    const project = events.reduce(evolveProject, before);
    const memberships = events.flatMap((event): Write[] => {
      if (!("member" in event)) return [];
      const key = keys.membership(event.member.id, project.id);
      return [
        event.member.roles.length > 0 ? { put: { ...key, kind: "membership", data: project.id } } : { remove: key },
      ];
    });
    const version = tip.sequence + events.length;
    const guards = Array.from({ length: GUARDS }, (_, guard): Write => ({
      put: { ...keys.projectGuard(project.id, guard), kind: "guard", version, data: {} },
    }));
    await journalOf(project.id).commit(this.table, tip, events, {
      state: project,
      writes: [...guards, ...memberships, ...absenceWrites(before, project)],
    });
    return project;
  }

  async #loadExisting(id: string): Promise<Item<Head<Project>>> {
    const head = await this.table.get<Head<Project>>(keys.project(id));
    if (!head) throw new Error(`There is no project ${id}`);
    return head;
  }
}

function journalOf(id: string): Journal<ProjectEvent> {
  return new Journal("project", id, keys.project(id), ranges.projectHistory(id));
}
