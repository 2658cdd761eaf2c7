return {
  install = { debian = { "gcc", "g++", "gfortran" }, suite = "forky" },
  file = "sample.c",
  input = 'int main(void) {\n\treturn sizeof "яя😀" + missing;\n}\n',
  findings = { { line = 2, text = "missing", severity = "ERROR" } },
  conformance = {
    command = "gcc -fsyntax-only -Wall -fdiagnostics-column-unit=byte $(cat compile_flags.txt 2>&-) $PATH",
    syntax = "int main(void) { return 0 }\n",
    sibling = {
      { input = '#include "own.h"\nint a = OWN + missing;\n', files = { ["src/own.h"] = "#define OWN 1\n" } },
      {
        input = "#include <own.h>\nint a = OWN + GIVEN + missing;\n",
        files = { ["include/own.h"] = "#define OWN 1\n", ["compile_flags.txt"] = "-Iinclude\n-DGIVEN=1\n" },
      },
    },
  },
}
