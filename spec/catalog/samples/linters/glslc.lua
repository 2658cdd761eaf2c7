return {
  install = { debian = { "glslc" }, suite = "forky" },
  file = "sample.frag",
  input = "#version 450\nvoid main() {\n\t/* яя😀 */ float x = missing;\n}\n",
  findings = { { line = 3, text = "missing", severity = "ERROR" } },
  conformance = {
    command = "glslc -o shader.spv $PATH",
    sibling = {
      input = '#version 450\n#include "near.glsl"\nvoid main() { float x = near + missing; }\n',
      files = { ["src/near.glsl"] = "const float near = 1.0;\n" },
    },
  },
}
