return {
  docs = "https://github.com/editorconfig-checker/editorconfig-checker/blob/main/pkg/error/error.go",
  not_run = "It has to be compiled from its Go module, and no run is recorded yet.",
  file = "sample.txt",
  input = "first\nяя😀 \nthird \n",
  constructed = {
    stdout = "sample.txt:\n\tNo final newline expected\n\t2-3: Trailing whitespace\n\n2 errors found\n",
    code = 1,
  },
  findings = {
    { line = 1, text = "first", message = "No final newline expected" },
    { line = 2, text = "яя😀 \nthird ", severity = "WARN" },
  },
}
