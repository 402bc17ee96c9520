/** Meant to outlast the look-up of an account and the call to SES. */
const LINK_ANSWER_MS = 1000;

/**
 * Only a member is mailed a link, and on Lambda that must be done before the answer. So every request for one is
 * answered after the same time, which would otherwise tell members from strangers.
 */
export async function atEvenPace(answer: () => Promise<Response>): Promise<Response> {
  const due = new Promise((resolve) => setTimeout(resolve, LINK_ANSWER_MS));
  const response = await answer();
  // What is no address at all is no member's.
  if (response.status !== 400) await due;
  return response;
}
