return {
  install = { debian = { "clang-tidy" }, suite = "forky" },
  file = "sample.c",
  files = { ["compile_flags.txt"] = "-std=c11\n", [".clang-tidy"] = "Checks: readability-uppercase-literal-suffix\n" },
  input = 'int main(void) {\n\treturn sizeof "яя😀" + 1u;\n}\n',
  findings = { { line = 2, code = "readability-uppercase-literal-suffix", text = "1u", severity = "WARN" } },
  conformance = {
    command = "clang-tidy --quiet $PATH",
    config = {
      {
        [".clang-tidy"] = "Checks: readability-magic-numbers,readability-uppercase-literal-suffix\nWarningsAsErrors: '*'\n",
      },
      { [".clang-tidy"] = "InheritParentConfig: true\nChecks: bugprone-*\n" },
    },
    noisy = { [".clang-tidy"] = "Checks: readability-uppercase-literal-suffix\nUseColor: true\n" },
    sibling = {
      input = '#include "near.h"\nint main(void) { return near(1u); }\n',
      files = { ["src/near.h"] = "int near(unsigned);\n" },
    },
  },
}
