import type { BuiltinLinter } from "../../model/linter";
import { findMarker } from "../../project/markers";
import { fromGithubAnnotations } from "../shared/github-annotations";

export default {
  meta: {
    description: "Finds unsafe and suspicious Zig code.",
    url: "https://donisaac.github.io/zlint/",
    filetypes: ["zig"],
  },
  command: "zlint",
  args: ["--format", "github"],
  stdin: false,
  stream: "both",
  // It checks every file under the folder in which it runs.
  cwd: (_self, { dirname }) => findMarker(dirname, ["zlint.json", "build.zig"])?.folder ?? dirname,
  executes_code: false,
  positions: { unit: "byte" },
  parser: fromGithubAnnotations(),
} satisfies BuiltinLinter;
