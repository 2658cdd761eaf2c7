import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { contains } from "../../text/lines";

export default {
  meta: {
    description: "Checks GLSL shaders with Khronos's reference compiler.",
    url: "https://github.com/KhronosGroup/glslang",
    filetypes: ["glsl"],
  },
  command: "glslangValidator",
  // The file's extension names the shader's stage.
  args: ["$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  exit_codes: [0, 2],
  executes_code: false,
  positions: {},
  parser: fromPattern("^(%u+): .-:(%d+): (.-)%s*$", ["severity", "line", "message"], (finding) => {
    if (contains(finding.message, "compilation terminated")) return undefined;
    return { ...finding, text: string.match(finding.message, "^'(%S+)' : ")[0] };
  }),
} satisfies BuiltinLinter;
