import { spawn } from "../process/spawn";
import { block, inTask, start } from "../process/task";
import { fileStamp } from "../util/files";
import type { Context } from "../model/tool";
import { launched } from "./launch";

const MAX_BYTES = 2 ** 20;
const BLOCKING_TIMEOUT_MS = 5000;
const DOUBTFUL_NS = 5e9;

const answers = new LuaMap<string, { text: string; until: number }>();

/** What the tool prints for `args` such as `--help`, asked once for each version of the program. */
export function probe({ executable, launch }: Context, args: string[]): string {
  if (executable === undefined) return "";
  const viaLauncher = launch !== undefined && launch.words.length > 0;
  // Without a launcher, from the program's own folder, so that no project's config or plugins are loaded.
  const argv = [executable, ...args];
  const command = viaLauncher ? launched({ argv, launch }) : { argv, cwd: vim.fs.dirname(executable) };
  const key = [viaLauncher ? launch.stamp : fileStamp(executable), command.cwd, ...command.argv].join("\n");
  const ask = () => {
    const { code, stdout, stderr, failure } = spawn(command, { maxOutputBytes: MAX_BYTES });
    // It may be the launcher that failed, as for a container that is not up yet.
    const until = viaLauncher && code !== 0 ? vim.uv.hrtime() + DOUBTFUL_NS : math.huge;
    if (failure === undefined) answers.set(key, { text: stdout + stderr, until });
  };
  if ((answers.get(key)?.until ?? 0) < vim.uv.hrtime()) {
    if (inTask()) ask();
    else block(start(ask), BLOCKING_TIMEOUT_MS);
  }
  return answers.get(key)?.text ?? "";
}
