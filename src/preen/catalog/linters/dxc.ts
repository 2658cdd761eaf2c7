import type { BuiltinLinter } from "../../model/linter";
import { gccParser } from "../shared/gcc";

export default {
  meta: {
    description: "Checks HLSL shaders with the DirectX Shader Compiler.",
    url: "https://github.com/microsoft/DirectXShaderCompiler",
    filetypes: ["hlsl"],
  },
  command: "dxc",
  args: ["-T", "cs_6_5", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  executes_code: false,
  positions: {},
  parser: gccParser,
} satisfies BuiltinLinter;
