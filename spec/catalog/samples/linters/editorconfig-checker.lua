return {
  install = { go = { "github.com/editorconfig-checker/editorconfig-checker/v3/cmd/editorconfig-checker@v3.7.0" } },
  file = "sample.txt",
  files = { [".editorconfig"] = "root = true\n[*]\ntrim_trailing_whitespace = true\n" },
  input = "first\nяя😀 \nthird \n",
  findings = { { line = 2, text = "яя😀 \nthird ", severity = "WARN" } },
  conformance = {
    command = "editorconfig-checker -no-color $PATH",
    config = { [".editorconfig-checker.json"] = '{ "Disable": { "TrimTrailingWhitespace": true } }\n' },
    noisy = { [".editorconfig-checker.json"] = '{ "Format": "gcc", "Verbose": true }\n' },
  },
}
