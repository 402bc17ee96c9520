/**
 * The `visto` command. It checks files and writes memos with no server, works with a server through the API's client,
 * and starts, backs up and restores the local platform. Each command is a file of `commands/`.
 */
import { CommanderError } from "commander";
import module from "node:module";
import { CommandError, EXIT } from "./exit-status";
import { complain } from "./terminal";

// From Node 22 on, what is imported after this is compiled only the first time.
module.enableCompileCache?.();
const { program } = await import("./program");

// `npm run visto` starts in the checkout's root, but paths are meant from where it was typed.
const { npm_lifecycle_event: script, INIT_CWD: typedIn } = process.env;
if (script === "visto" && typedIn) process.chdir(typedIn);

// A reader that has seen enough (`| head`) does not change the verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.pass : EXIT.invalid;
  } else {
    complain(error instanceof Error ? error.message : String(error));
    process.exitCode = error instanceof CommandError ? error.status : EXIT.trouble;
  }
}
