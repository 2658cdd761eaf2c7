import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";
import { splitText } from "../../text/lines";

const CONFIG_NAMES = [".editorconfig"];

/** The sections of an .editorconfig that set `ignore`, as globs. */
function ignoredSections(text: string): string[] {
  const globs: string[] = [];
  let section = "";
  for (const line of splitText(text)) {
    section = string.match(line, "^%s*%[(.*)%]%s*$")[0] ?? section;
    const [value] = string.match(string.lower(line), "^%s*ignore%s*[=:]%s*(%l+)");
    if (value === undefined) continue;
    // There, `**` also matches within a name.
    const [glob] = string.gsub(section, "%*%*([^/*,}])", "**/*%1");
    globs.push((value === "true" ? "" : "!") + (glob.includes("/") ? string.gsub(glob, "^/", "")[0] : `**/${glob}`));
  }
  return globs;
}

export default {
  meta: {
    description: "Formats POSIX shell, Bash and mksh scripts.",
    url: "https://github.com/mvdan/sh",
    filetypes: ["sh", "bash"],
  },
  command: "shfmt",
  args: ({ options }, { expandtab, shiftwidth, dirname }) => {
    // Any style flag makes shfmt ignore the whole of .editorconfig.
    const followsBuffer =
      options?.buffer_indent !== false && expandtab && findMarker(dirname, CONFIG_NAMES) === undefined;
    return ["-filename", "$FILENAME", ...(followsBuffer ? ["-i", shiftwidth] : [])];
  },
  root_markers: CONFIG_NAMES,
  ignore_lists: [{ files: CONFIG_NAMES, read: ignoredSections, syntax: "glob", scope: "layered" }],
  flags: { aliases: { indent: "i" } },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  paths: { instead_of: ["-filename", "$FILENAME"], args: ["-l"], changed: ["^([^:]+)$"], write_args: ["-w"] },
  auto: {
    options: { buffer_indent: false },
    commands: ["shfmt"],
    hooks: ["shfmt-src", "shfmt-docker", "shell-fmt-go"],
    configs: [
      { file: ".editorconfig", pattern: "shell_variant" },
      { file: ".editorconfig", pattern: "switch_case_indent" },
      { file: ".editorconfig", pattern: "binary_next_line" },
      { file: ".editorconfig", pattern: "space_redirects" },
      { file: ".editorconfig", pattern: "function_next_line" },
    ],
    flags: {
      switches: [
        "-s",
        "--simplify",
        "-bn",
        "--binary-next-line",
        "-ci",
        "--case-indent",
        "-sr",
        "--space-redirects",
        "-kp",
        "--keep-padding",
        "-fn",
        "--func-next-line",
      ],
      values: ["-i", "--indent", "-ln", "--language-dialect"],
    },
  },
} satisfies BuiltinFormatter;
