// A daemon that a run starts ends with it. One that was there before is someone else's.
import type { Formatter } from "../model/formatter";
import type { Context } from "../model/tool";
import { block, start, withTimeout } from "../process/task";
import { matches } from "../text/lines";
import { withFields } from "../tool/context";
import { buildCommand } from "../tool/command";
import type { ReadyTool } from "../tool/resolve";
import { runTool } from "../tool/run";

const PATIENCE_MS = 20000;

const seen = new LuaSet<string>();
const stops: (() => void)[] = [];

/** Call it from a task, before the tool first runs. */
export function watchDaemon(ready: ReadyTool<unknown>, given: Context): void {
  const tool = ready as ReadyTool<Formatter>;
  const { daemon } = tool.definition;
  const key = `${tool.executable ?? ""}\n${tool.cwd ?? ""}`;
  if (daemon === undefined || seen.has(key)) return;
  seen.add(key);
  const ctx = withFields(given, { lines: [] });
  const plain = { ...tool, definition: { ...tool.definition, default_config: {} } };
  const ask = (args: string[]) =>
    withTimeout(PATIENCE_MS, () => runTool({ tool: tool.name, ctx, command: buildCommand(plain, args, ctx) }));
  const status = ask(daemon.status);
  if (status.status !== "done" || !matches(status.value.stdout + status.value.stderr, daemon.absent)) return;
  stops.push(() => ask(daemon.stop));
}

export function stopDaemons(): void {
  for (const task of stops.splice(0).map((stop) => start(stop))) block(task);
}
