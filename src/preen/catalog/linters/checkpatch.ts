import { Severity } from "../../model/finding";
import type { Linter } from "../../model/linter";
import type { Context } from "../../model/tool";
import { matches } from "../../text/lines";
import type { AnyTool } from "../../tool/merge";
import { findRoot } from "../../tool/working-directory";
import { relativePath } from "../../util/paths";
import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { findMarker, repositoryRoot } from "../../project/markers";

/** It puts the name into shell commands as it is. */
function refuseNameForShell(self: Linter, ctx: Context): boolean {
  const name = relativePath(
    ctx.filename,
    findRoot(self as AnyTool, ctx) ?? repositoryRoot(ctx.dirname) ?? vim.fn.getcwd(),
  );
  if (!matches(name, "[%c !\"#$&'()*;<>?%[\\%]^`{|}~]") && !name.startsWith("-")) return true;
  throw `a shell would interpret the path ${name}; rename it without spaces or shell signs`;
}

export default {
  meta: {
    description: "Checks C against the Linux kernel's coding style.",
    url: "https://docs.kernel.org/dev-tools/checkpatch.html",
    filetypes: ["c"],
  },
  command: "checkpatch.pl",
  // Outside a kernel's tree it refuses to run unless it is told so.
  args: (_self, { dirname }) => [
    ...(findMarker(dirname, ["Documentation/process/coding-style.rst"]) === undefined ? ["--no-tree"] : []),
    "--strict",
    "--terse",
    "--file",
    "$RELATIVE_FILEPATH",
  ],
  stdin: false,
  local_dirs: ["scripts"],
  root_markers: [".checkpatch.conf", "scripts/checkpatch.pl"],
  condition: refuseNameForShell,
  // It takes an unknown word in its config for a file, and stops there without failing.
  error_lines: ["^diff: "],
  // It runs a kernel tree's scripts.
  executes_code: true,
  positions: {},
  severities: { CHECK: Severity.Info },
  parser: fromPattern("^(.-):(%d+): (%u+):([%u%d_]*):? (.+)$", ["file", "line", "severity", "code", "message"]),
} satisfies BuiltinLinter;
