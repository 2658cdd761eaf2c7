import type { BuiltinLinter, Linter } from "../../model/linter";
import type { Context } from "../../model/tool";
import { mypyFlags, mypyFamily } from "../shared/mypy";

const DEFAULT_IDLE_SECONDS = 50000;

function args(self: Linter, ctx: Context): string[] {
  const timeout = tostring(self.options?.idle_seconds ?? DEFAULT_IDLE_SECONDS);
  return ["run", "--timeout", timeout, "--", ...mypyFlags(ctx), "$FILENAME"];
}

export default {
  meta: {
    description: "Checks Python's types with mypy's daemon, which makes later runs quick.",
    url: "https://mypy.readthedocs.io/en/stable/mypy_daemon.html",
    install: "pipx install mypy",
    filetypes: ["python"],
  },
  ...mypyFamily,
  command: "dmypy",
  args,
  options: { idle_seconds: DEFAULT_IDLE_SECONDS },
  default_config: { ...mypyFamily.default_config, position: 4 },
  daemon: { status: ["status"], absent: "No status file found", stop: ["stop"] },
  flags: { global: ["--status-file"] },
} satisfies BuiltinLinter;
