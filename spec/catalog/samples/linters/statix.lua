return {
  docs = "https://github.com/oppiliappan/statix/blob/HEAD/bin/src/traits.rs",
  not_run = "It comes only as source or a release download.",
  file = "sample.nix",
  input = '{ a = "яя😀"; same = same; }\n',
  constructed = { stdout = "<stdin>>1:19:W:3:Use `inherit`\n", code = 1 },
  findings = { { line = 1, code = "3", text = "same", severity = "WARN" } },
}
