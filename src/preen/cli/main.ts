// What `bin/preen` runs in a headless Neovim.
import { newBatch, nothingRan, type Batch } from "../batch/run";
import { describeTroubles, noteTrouble } from "../batch/troubles";
import { applyOptions } from "../config/apply";
import type { SetupOptions } from "../config/options";
import { block, start, type Outcome } from "../process/task";
import { Level } from "../report/log";
import { counted } from "../text/lines";
import { parseArguments, USAGE, type Arguments } from "./arguments";
import { format, lint } from "./commands";
import { stopDaemons, watchDaemon } from "./daemons";
import { listInputs } from "./inputs";
import { complain, isTerminal, print, showProgress } from "./terminal";

const enum Exit {
  Clean = 0,
  Unclean = 1,
  Trouble = 2,
}

const PROGRESS_INTERVAL_MS = 200;

function configure({ config, flags }: Arguments): void {
  const [ok, options] = pcall((): unknown => (config === undefined ? { auto: true } : dofile(config)));
  if (!ok) throw `--config: ${options}`;
  if (typeof options !== "object") throw `${config ?? ""} must return the table that setup() takes`;
  const problems = applyOptions(options as SetupOptions);
  if (problems.length > 0) throw `${config ?? ""}: ${problems.map(({ message }) => message).join("; ")}`;
  if (flags["--trust"] === true) applyOptions({ trust: false });
}

function valueOf<T>(outcome: Outcome<T>): T {
  if (outcome.status === "done") return outcome.value;
  throw outcome.status === "failed" ? outcome.message : outcome.reason;
}

/** Gives the function that ends it. A timer also shows that one long call is still going. */
function watchProgress(batch: Batch, verb: string): () => void {
  const timer = vim.uv.new_timer();
  const startedAt = vim.uv.hrtime();
  const show = () => {
    showProgress(`${verb} ${batch.finished}/${batch.total}, ${math.floor((vim.uv.hrtime() - startedAt) / 1e9)} s`);
  };
  if (isTerminal(2)) timer.start(PROGRESS_INTERVAL_MS, PROGRESS_INTERVAL_MS, show);
  return () => {
    timer.close();
  };
}

function answer(batch: Batch, { report }: Arguments): Exit {
  const outcome = block(
    start(() => {
      lazy<typeof import("./which")>().which(batch, report === "json");
    }),
  );
  const troubles = describeTroubles(batch.troubles);
  for (const trouble of troubles) complain(trouble);
  valueOf(outcome);
  return troubles.length > 0 ? Exit.Trouble : Exit.Clean;
}

function run(parsed: Arguments): Exit {
  const input = parsed.stdinName === undefined ? undefined : (io.stdin.read("*a") ?? "");
  const batch = newBatch(() => listInputs(parsed, input), { jobs: parsed.jobs, onTool: watchDaemon });
  // Wrong options are found where they are used, and reported as notices.
  (vim as { notify: typeof vim.notify }).notify = (message, level = Level.Info) => {
    const text = string.gsub(message, "^preen: ", "")[0];
    if (level < vim.log.levels.ERROR) complain(text);
    else noteTrouble(batch.troubles, { message: text });
  };
  configure(parsed);
  if (parsed.command === "which") return answer(batch, parsed);
  const formats = parsed.command === "format";
  // A run that is ended by a signal leaves through this event.
  vim.api.nvim_create_autocmd("VimLeavePre", { callback: stopDaemons });
  const endProgress = watchProgress(batch, formats ? "formatting" : "linting");
  const outcome = block(start(() => (formats ? format : lint)(batch, parsed, input)));
  endProgress();
  stopDaemons();
  const { warnings } = batch.troubles;
  for (const warning of warnings) complain(`warning: ${warning}`);
  const troubles = describeTroubles(batch.troubles);
  for (const trouble of troubles) complain(trouble);
  const { isClean, summary } = valueOf(outcome);
  if (nothingRan(batch) && batch.total > 0 && warnings.length === 0) {
    complain(
      `no ${formats ? "formatter" : "linter"} applies to these files; add its config file to the project, or name it with --config`,
    );
  } else complain(troubles.length === 0 ? summary : `${summary}; ${counted(troubles.length, "problem")}`);
  if (troubles.length > 0) return Exit.Trouble;
  return isClean ? Exit.Clean : Exit.Unclean;
}

export function main(words: string[]): Exit {
  const [understood, parsed] = pcall(parseArguments, words);
  if (!understood) {
    complain(parsed);
    io.stderr.write("See preen --help.\n");
    return Exit.Trouble;
  }
  if (parsed.command === "help" || parsed.command === "version") {
    print(parsed.command === "help" ? USAGE : lazy<typeof import("./version")>().versionLine());
    return Exit.Clean;
  }
  const [ok, exit] = pcall(run, parsed);
  if (!ok) complain(exit);
  return ok ? exit : Exit.Trouble;
}
