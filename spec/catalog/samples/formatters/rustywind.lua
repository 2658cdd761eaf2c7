return {
  install = { npm = { "rustywind@0.26.0" } },
  file = "sample.html",
  input = '<p title="яя😀" class="p-2 flex"></p>\n',
  expected = '<p title="яя😀" class="flex p-2"></p>\n',
  conformance = { command = "rustywind --write $PATH" },
}
