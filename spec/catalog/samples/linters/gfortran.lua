return {
  install = { debian = { "gcc", "g++", "gfortran" }, suite = "forky" },
  file = "sample.f90",
  input = 'program a\n  print *, "яя😀"; block; integer :: s; end block\nend program\n',
  findings = { { line = 2, code = "-Wunused-variable", text = "s", severity = "WARN" } },
  conformance = {
    command = "gfortran -fsyntax-only -Wall -fdiagnostics-plain-output -fdiagnostics-column-unit=byte $PATH",
    sibling = {
      input = 'program a\n  implicit none\n  include "near.inc"\n  integer :: spare\n  near = 1\nend program\n',
      files = { ["src/near.inc"] = "integer :: near\n" },
    },
  },
}
