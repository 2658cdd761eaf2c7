import { spawn } from "../process/spawn";
import { block, inTask, start } from "../process/task";
import { fileStamp } from "../util/files";
import type { Context } from "../model/tool";

const MAX_BYTES = 2 ** 20;
const BLOCKING_TIMEOUT_MS = 5000;

const answers = new LuaMap<string, string>();

/** What the tool prints for `args` such as `--help`, asked once for each version of the program. */
export function probe({ executable }: Context, args: string[]): string {
  if (executable === undefined) return "";
  const key = [executable, fileStamp(executable), ...args].join("\n");
  const ask = () => {
    // From the program's own folder, so that no project's config or plugins are loaded.
    const command = { argv: [executable, ...args], cwd: vim.fs.dirname(executable) };
    const { stdout, stderr, failure } = spawn(command, { maxOutputBytes: MAX_BYTES });
    if (failure === undefined) answers.set(key, stdout + stderr);
  };
  if (!answers.has(key)) {
    if (inTask()) ask();
    else block(start(ask), BLOCKING_TIMEOUT_MS);
  }
  return answers.get(key) ?? "";
}
