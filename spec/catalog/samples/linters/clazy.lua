return {
  install = { debian = { "clazy" }, suite = "forky" },
  version = { "clazy", "--version" },
  file = "sample.cpp",
  files = { ["compile_flags.txt"] = "-std=c++17\n" },
  input = "struct QString { QString(); ~QString(); };\n/* яя😀 */ static QString text;\n",
  findings = { { line = 2, code = "-Wclazy-non-pod-global-static", text = "static", severity = "WARN" } },
  conformance = {
    command = "clazy-standalone $PATH",
    input = "struct QString { QString(); ~QString(); };\n/* яя😀 */ static QString text;\n#ifdef MORE\nstatic QString more;\n#endif\n",
    config = { ["compile_flags.txt"] = "-DMORE\n" },
    sibling = {
      input = '#include "near.h"\nstatic QString text;\n',
      files = { ["src/near.h"] = "struct QString { QString(); ~QString(); };\n" },
    },
  },
}
