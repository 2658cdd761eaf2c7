return {
  install = { { debian = { "clang-format" }, suite = "bookworm" }, { debian = { "clang-format" }, suite = "forky" } },
  file = "sample.c",
  input = 'char*a="яя😀😀😀";\nint  b=2;\nint  c=3;\n',
  expected = 'char *a = "яя😀😀😀";\nint b = 2;\nint c = 3;\n',
  range = { lines = { 2, 2 }, expected = 'char*a="яя😀😀😀";\nint b = 2;\nint  c=3;\n' },
  conformance = {
    command = "clang-format -i $PATH",
    folder = "find . -name '*.c' -exec clang-format -i {} +",
    config = {
      { [".clang-format"] = "PointerAlignment: Left\n" },
      { [".clang-format"] = "BasedOnStyle: InheritParentConfig\nSpaceBeforeAssignmentOperators: false\n" },
    },
    per_install = { { ignore = {} } },
    ignore = { [".clang-format-ignore"] = "$GLOB\n" },
    broken = { [".clang-format"] = "Nope: 1\n" },
  },
}
