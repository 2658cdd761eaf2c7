import type { Formatter } from "../../model/formatter";
import type { Builtin } from "../../model/tool";

type ProgramFacts = Pick<
  Formatter,
  "local_dirs" | "root_markers" | "preferred_root" | "default_config" | "ignore_lists"
> & {
  command?: string;
  executes_code: Builtin["executes_code"];
};

/** What a linter takes from the formatter that runs the same program: where it is, its config and what it trusts. */
export function sameProgramAs({
  command,
  local_dirs,
  root_markers,
  preferred_root,
  default_config,
  ignore_lists,
  executes_code,
}: ProgramFacts): ProgramFacts {
  return { command, local_dirs, root_markers, preferred_root, default_config, ignore_lists, executes_code };
}
