import { openDesk } from "./desk";
import { documents } from "./stories/documents";
import { filing } from "./stories/filing";
import { inFlight } from "./stories/in-flight";
import { internal } from "./stories/internal";
import { people } from "./stories/people";
import { recalls } from "./stories/recalls";
import { reviewers } from "./stories/reviewers";
import { settings } from "./stories/settings";
import { states } from "./stories/states";

/**
 * Has one office store everything that this version can. `freeze` stops the functions, after which the last few designs
 * are left in flight. Returns an API token for each role.
 */
export async function populate(platform, freeze) {
  const desk = await openDesk(platform);
  for (const story of [settings, states, documents, internal, filing, recalls, reviewers, people]) await story(desk);
  await inFlight(desk, freeze);

  const tokens = {};
  for (const role of ["admin", "engineer", "reviewer", "client"]) {
    tokens[role] = (await desk[role].token("read")).secret;
  }
  return tokens;
}
