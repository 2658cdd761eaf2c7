return {
  docs = "https://github.com/pairshaped/glinter/blob/master/src/glinter/reporter.gleam",
  not_run = "It comes from Hex.",
  file = "src/sample.gleam",
  files = { ["gleam.toml"] = 'name = "sample"\n' },
  input = 'pub fn main() {\n  panic as "яя😀"\n}\n',
  constructed = {
    stdout = [[{"results":[{"rule":"avoid_panic","severity":"error","file":"src/sample.gleam","line":2,"message":"No"}]}]],
    code = 1,
  },
  findings = { { line = 2, code = "avoid_panic", text = 'panic as "яя😀"', severity = "ERROR" } },
}
