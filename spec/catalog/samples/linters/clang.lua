return {
  install = { debian = { "clang" }, suite = "forky" },
  file = "sample.cpp",
  files = { ["compile_flags.txt"] = "-Wshadow\n" },
  input = '\nint count;\nint f() {\n\tconst char *a = "яя😀"; int count = *a;\n\treturn count;\n}\n',
  findings = { { line = 4, code = "-Wshadow", text = "count", severity = "WARN" } },
  conformance = {
    command = "clang -fsyntax-only -Wall @compile_flags.txt $PATH",
    config = { ["compile_flags.txt"] = "-Werror=shadow\n" },
    sibling = {
      input = '#include "near.h"\nint f() { return near + missing; }\n',
      files = { ["src/near.h"] = "extern int near;\n" },
    },
    exceptions = {
      broken = "It gets only the flags that are known to be harmless, so other words in compile_flags.txt go unnoticed.",
    },
  },
}
