import type { BuiltinFormatter, Formatter } from "../../model/formatter";
import { contains, matches } from "../../text/lines";
import type { Context } from "../../model/tool";
import { findMarker } from "../../project/markers";
import { probe } from "../../tool/probe";
import { isDirectory, readFile } from "../../util/files";
import { pathForEditorconfig } from "../shared/editorconfig-path";
import { ignoreFile } from "../shared/ignore-lists";
import { inputIfSilent } from "../shared/printed-text";

const CONFIG_NAMES = [".csharpierrc", ".csharpierrc.json", ".csharpierrc.yaml"];
const PINNED_VERSION = '"csharpier"%s*:%s*{[^}]-"version"%s*:%s*"([^"]+)"';
const MANIFESTS = [".config/dotnet-tools.json", "dotnet-tools.json"].map((file) => ({ file, pattern: PINNED_VERSION }));
/** Its name before 1.0, which some packages have kept. */
const OLD_COMMAND = "dotnet-csharpier";
const PATH_ARGS = ["--stdin-path", "$FILENAME"];
const pathBeforeOne = pathForEditorconfig({ instead_of: "--write-stdout", args: ["--write-stdout", "$FILENAME"] });

/** The version that the project installs as a local .NET tool, which only `dotnet` can start. */
function pinnedVersion({ dirname }: Context): string | undefined {
  const manifest = findMarker(dirname, MANIFESTS);
  if (manifest === undefined) return undefined;
  return string.match(readFile(manifest.path) ?? "", PINNED_VERSION)[0];
}

function globalCommand(): string {
  return vim.fn.executable("csharpier") !== 1 && vim.fn.executable(OLD_COMMAND) === 1 ? OLD_COMMAND : "csharpier";
}

function localToolArgs(version: string): string[] {
  if (matches(version, "^0%.")) return ["csharpier", "--write-stdout"];
  return ["csharpier", "format", ...(matches(version, "^1%.0%.") ? [] : PATH_ARGS)];
}

function args(_self: Formatter, ctx: Context): string[] {
  if (matches(ctx.executable ?? "", "dotnet[.%a]*$")) return localToolArgs(pinnedVersion(ctx) ?? "");
  const help = probe(ctx, ["format", "--help"]);
  if (contains(help, "--stdin-path")) return ["format", ...PATH_ARGS];
  // Before 1.0 there is no subcommand, and the help is the program's own.
  return contains(help, "--pipe-multiple-files") ? ["--write-stdout"] : ["format"];
}

export default {
  meta: {
    description: "Formats C#.",
    url: "https://github.com/belav/csharpier",
    filetypes: ["cs"],
  },
  command: (_self, ctx) => (pinnedVersion(ctx) === undefined ? globalCommand() : "dotnet"),
  args,
  // It crashes on a `--stdin-path` whose folder does not exist.
  real_path: (self, ctx) =>
    isDirectory(ctx.dirname) ? pathBeforeOne(self, ctx) : { instead_of: "--stdin-path", args: [] },
  ignore_lists: [ignoreFile(".csharpierignore")],
  // It prints nothing for an ignored or generated file.
  read_output: inputIfSilent,
  root_markers: [...CONFIG_NAMES, ...MANIFESTS, ".editorconfig"],
  // The manifest decides which program runs.
  executes_code: MANIFESTS,
  changes: "layout",
  auto: { commands: ["csharpier", "dotnet-csharpier"], configs: [".csharpierrc", ".csharpierrc.*"] },
} satisfies BuiltinFormatter;
