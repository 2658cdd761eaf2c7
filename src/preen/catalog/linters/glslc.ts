import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks GLSL shaders by compiling them.",
    url: "https://github.com/google/shaderc",
    filetypes: ["glsl"],
  },
  command: "glslc",
  args: ["-o", "-", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  executes_code: false,
  positions: {},
  parser: fromPattern("^(.-):(%d*):? (%a+): (.+)$", ["file", "line", "severity", "message"], (finding) => {
    // Under its own name it complains about the command, not the shader.
    if (finding.file === "glslc") return undefined;
    return { ...finding, text: string.match(finding.message, "^'(%S+)' : ")[0] };
  }),
} satisfies BuiltinLinter;
