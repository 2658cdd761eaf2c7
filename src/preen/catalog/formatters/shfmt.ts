import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";
import { editorconfigExclusions } from "../shared/editorconfig";

const CONFIG_NAMES = [".editorconfig"];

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
  ignore_lists: [editorconfigExclusions("ignore")],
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
    shared_configs: [{ file: ".editorconfig", pattern: "indent_style" }],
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
