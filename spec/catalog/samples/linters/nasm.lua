return {
  install = { debian = { "nasm" }, suite = "forky" },
  file = "sample.nasm",
  filetype = "nasm",
  input = 'section .data\n\tdb "яя😀", missing\n',
  findings = { { line = 2, text = "missing", severity = "ERROR" } },
  conformance = { command = "nasm -f elf64 $PATH" },
}
