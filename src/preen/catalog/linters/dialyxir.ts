import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Finds type errors in an Elixir project with Dialyzer.",
    url: "https://github.com/jeremyjh/dialyxir",
    filetypes: ["elixir"],
  },
  command: "mix",
  args: ["dialyzer", "--format", "github", "--quiet-with-result"],
  stdin: false,
  stream: "stderr",
  root_markers: ["mix.exs"],
  executes_code: true,
  exit_codes: [0, 2],
  positions: { unit: "codepoint" },
  parser: fromPatterns([
    {
      pattern: "^::(%a+) file=(.-),line=(%d+),col=(%d+),title=(.-)::(.+)$",
      groups: ["severity", "file", "line", "column", "code", "message"],
    },
    {
      pattern: "^::(%a+) file=(.-),line=(%d+),title=(.-)::(.+)$",
      groups: ["severity", "file", "line", "code", "message"],
    },
  ]),
  source: "dialyzer",
} satisfies BuiltinLinter;
