return {
  install = { pypi = { "ziglang==0.17.0" }, links = { zig = "$VENV/lib/*/site-packages/ziglang/zig" } },
  file = "sample.zig",
  input = 'const a=.{"яя😀",1};\n',
  expected = 'const a = .{ "яя😀", 1 };\n',
  conformance = {
    command = "zig fmt $PATH",
  },
}
