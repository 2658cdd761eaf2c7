return {
  install = { debian = { "nasm" }, suite = "forky" },
  file = "sample.nasm",
  filetype = "nasm",
  input = 'section .data\n\tdb "яя😀", missing\n',
  findings = { { line = 2, text = "missing", severity = "ERROR" } },
  conformance = {
    command = "nasm -f elf64 -I src/ $PATH",
    sibling = {
      input = '%include "near.inc"\ndb NEAR_BY, missing\n',
      files = { ["src/near.inc"] = "%define NEAR_BY 1\n" },
    },
  },
}
