import { readFileSync } from "node:fs";
import { auditWorkbook } from "@visto/audit/workbook";
import { peakMegabytes } from "./peak-memory";
import type { Trial } from "./report-trial";

const [name = ""] = process.argv.slice(2);
const { audit } = auditWorkbook({ name, bytes: new Uint8Array(readFileSync(name)) });
// The start of Node and the loading of the code are counted, as the start of LibreOffice is.
const { user, system } = process.cpuUsage();
const agreeing = audit?.items.filter(({ status }) => status === "agrees").length ?? 0;
const done: Trial = { seconds: (user + system) / 1e6, megabytes: peakMegabytes(), agreeing };
console.log(JSON.stringify(done));
