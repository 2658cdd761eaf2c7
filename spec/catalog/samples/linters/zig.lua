return {
  install = { pypi = { "ziglang==0.17.0" }, links = { zig = "$VENV/lib/*/site-packages/ziglang/zig" } },
  file = "sample.zig",
  input = 'const a = .{ "яя😀", missing };\n',
  findings = { { line = 1, text = "missing", severity = "ERROR" } },
  conformance = {
    command = "zig ast-check $PATH",
  },
}
