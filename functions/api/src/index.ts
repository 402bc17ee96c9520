/**
 * The HTTP API, for the portal, the command line and scripts. A route validates its request, checks the caller's role
 * in the project, and hands a command to the store. `@visto/api/client` is its typed client.
 */
export { createApi } from "./api";
export { foundProject } from "./found-project";
export { WaitingRoom } from "./waiting-room";
