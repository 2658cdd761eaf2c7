return {
  install = {
    crates = { "eugene@0.8.3" },
    -- Its parser's bindings are generated with libclang.
    debian = { "libclang1-14", "libclang-common-14-dev" },
    suite = "bookworm",
    crate_env = {
      LIBCLANG_PATH = "$ROOT/usr/lib/llvm-14/lib",
      BINDGEN_EXTRA_CLANG_ARGS = "-I$ROOT/usr/lib/llvm-14/lib/clang/14.0.6/include",
    },
  },
  file = "sample.sql",
  input = "select 'яя😀';\ncreate index on books (title);\n",
  findings = { { line = 2, code = "E6", text = "create index on books (title);", severity = "ERROR" } },
  conformance = { command = "eugene lint --format=json $PATH" },
}
