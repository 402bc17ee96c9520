import { bodyOf } from "@visto/api/client";
import { logo } from "../../../logo.fixture";
import { CHECKLIST } from "../desk";

/** Every setting of a project, a member who has left, and a second project in the archive. */
export async function settings({ admin, param, hire, remove, setPolicy, setSettings }) {
  const project = admin.api.projects[":project"];
  await setPolicy({ checklist: CHECKLIST, leastFactor: 1.1, countsWorkingDays: true });
  await setSettings({
    name: "Hoists – içamento",
    letterhead: { office: "The office", client: "The client", jobNumber: "J-1", replyTo: admin.email },
    timeZone: "America/Sao_Paulo",
  });
  await bodyOf(project.logo.$put({ param, json: { content: logo } }));
  await remove(await hire("leaver", "reviewer"));

  const { id } = await bodyOf(admin.api.projects.$post({ json: { name: "Archived", code: "2026-014.A" } }));
  const shelved = { param: { project: id } };
  await bodyOf(project.settings.$patch({ ...shelved, json: { publicDetails: false } }));
  for (const verb of ["archive", "restore", "archive"]) await bodyOf(project[verb].$post(shelved));
}
