return {
  install = { npm = { "xo@1.2.3" } },
  file = "sample.js",
  files = { ["package.json"] = "{}\n" },
  input = 'export const a = "яя😀"\n',
  expected = "export const a = 'яя😀';\n",
  not_compared = "It is slow to start, and its comparison has not been completed yet.",
}
