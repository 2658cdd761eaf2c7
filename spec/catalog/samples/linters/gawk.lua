return {
  install = { debian = { "gawk" }, suite = "forky" },
  file = "sample.awk",
  input = 'BEGIN {\n\tprint "яя😀" ) 1\n}\n',
  findings = { { line = 2, text = ")", severity = "ERROR" } },
  conformance = {
    command = "gawk -L -oprinted.awk -f $PATH",
    sibling = {
      input = '@include "src/near.awk"\nBEGIN { print near() ) }\n',
      files = { ["src/near.awk"] = "function near() { return 1 }\n" },
    },
  },
}
