return {
  install = { npm = { "@bazel/buildifier@8.2.1" } },
  file = "BUILD.bazel",
  input = 'cc_library(srcs=["яя😀.c"],name="a")\n',
  expected = 'cc_library(\n    name = "a",\n    srcs = ["яя😀.c"],\n)\n',
  conformance = {
    command = "buildifier -r $PATH",
    config = { [".buildifier.json"] = '{ "type": "default" }\n' },
    noisy = { [".buildifier.json"] = '{ "mode": "check", "lint": "warn", "v": true }\n' },
  },
}
