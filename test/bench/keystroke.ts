import { calculation } from "../../web/src/messages/en/calculation";
import { editor } from "../../web/src/messages/en/editor";
import { launchChromium } from "../browser/chromium";
import { temporaryFolder } from "../temporary-folder";
import { percentile, type Benchmark } from "./measure";
import { npmStart, untilDemoChecked } from "./npm-start";

const KEYSTROKES = 60;
const BETWEEN_KEYSTROKES_MS = 120;

/** Runs in the page: the time from the next key's event to the end of the frame that shows other results. */
const WATCH = `window.nextResult = new Promise((resolve) => {
  addEventListener("keydown", ({ timeStamp }) => {
    const results = document.getElementById("results");
    const bars = () => [...results.querySelectorAll("[role=meter]")].map((bar) => bar.ariaValueNow + bar.textContent).join();
    const before = bars();
    new MutationObserver((_, observer) => {
      if (results.ariaBusy === "true" || bars() === before) return;
      observer.disconnect();
      requestAnimationFrame(() => scheduler.postTask(() => resolve(performance.now() - timeStamp), { priority: "user-blocking" }));
    }).observe(results, { subtree: true, attributes: true, characterData: true, childList: true });
  }, { capture: true, once: true });
}); undefined`;

/** Types over a digit of the scissor lift's arm length, in its form. No keystroke is left out as a warm-up. */
export const keystroke: Benchmark = async () => {
  using data = temporaryFolder();
  await using server = await npmStart(data.path);
  const { project } = await untilDemoChecked(server.url, data.path);
  await using browser = await launchChromium();

  const page = await browser.newPage({ baseURL: server.url, viewport: { width: 1440, height: 900 } });
  await page.goto("/sign-in");
  await page.getByRole("button", { name: /^Demo engineer/i }).click();
  await page.waitForURL("/");
  await page.goto(`/projects/${project}/edit`);
  await page
    .getByRole("button", { name: editor.editor.start.openNamed.replace("{name}", "scissor-lift.yaml") })
    .click();
  await page.getByRole("navigation").getByText("lift", { exact: true }).click();
  await page.getByText(calculation.calculation.remedies.heading.fail).first().waitFor();
  const armLength = page.locator(`[data-path='["checks","lift","arm_length"]']`);
  await armLength.focus();

  const times: number[] = [];
  for (let count = 0; count < KEYSTROKES; count++) {
    // From 1963 mm to 1969 mm, and round again.
    await armLength.evaluate((field: HTMLInputElement) => field.setSelectionRange(3, 4));
    await page.evaluate(WATCH);
    await page.waitForTimeout(BETWEEN_KEYSTROKES_MS);
    await page.keyboard.press(String(3 + (count % 7)));
    times.push(await page.evaluate<number>("window.nextResult"));
  }
  return [
    {
      what: `Keystroke to a new result on the page, scissor lift (median of ${KEYSTROKES})`,
      value: percentile(times, 50),
      unit: "ms",
      target: 50,
    },
    { what: "Keystroke to a new result on the page (p95)", value: percentile(times, 95), unit: "ms" },
  ];
};
