return {
  install = {
    debian = { "cppcheck" },
    suite = "forky",
    setup = 'ln -s "$ROOT"/usr/lib/*/cppcheck/cfg "$ROOT/usr/bin/cfg"',
  },
  file = "sample.c",
  input = 'int main(void) {\n\tconst char *s = "яя😀"; int unused;\n\treturn s[0];\n}\n',
  findings = { { line = 2, code = "unusedVariable", text = "unused", severity = "INFO" } },
  conformance = {
    command = "cppcheck --enable=warning,style,performance,information --quiet --template='{file}:{line}:{column}: [{id}] {severity}: {message}' $PATH",
    sibling = {
      input = '#include "near.h"\nint main(void) { int a[SIZE] = {0}; return a[2]; }\n',
      files = { ["src/near.h"] = "#define SIZE 2\n" },
    },
  },
}
