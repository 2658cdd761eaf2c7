return {
  install = { npm = { "@bufbuild/buf@1.75.0" } },
  file = "sample.proto",
  input = 'syntax="proto3";\n// яя😀\nmessage A{string b=1;}\n',
  expected = 'syntax = "proto3";\n\n// яя😀\nmessage A {\n  string b = 1;\n}\n',
  conformance = {
    command = "buf format --write $PATH",
    ignore = { ["buf.yaml"] = "version: v2\nmodules:\n  - path: .\n    excludes: [$PATH]\n" },
    broken = { ["buf.yaml"] = "version: v2\nnope: 1\n" },
    folders_only = true,
  },
}
