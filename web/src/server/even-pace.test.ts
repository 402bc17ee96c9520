import { expect, it, onTestFinished, vi } from "vitest";
import { atEvenPace } from "./even-pace";

it.each([
  ["a stranger", 200, 20, 1000],
  ["a member, who is mailed", 200, 400, 1000],
  ["someone who asks too often", 429, 20, 1000],
  ["what is no address", 400, 20, 20],
])("answers %s with %i, after %i ms of work, at %i ms", async (_, status, workMs, expectedMs) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "Date"], now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const work = () => new Promise<Response>((resolve) => setTimeout(resolve, workMs, new Response(null, { status })));
  const answered = atEvenPace(work).then((response) => [response.status, Date.now()]);
  await vi.runAllTimersAsync();
  expect(await answered).toEqual([status, expectedMs]);
});
