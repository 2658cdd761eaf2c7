return {
  install = { debian = { "ocaml-dune" }, suite = "forky" },
  file = "dune",
  input = "; яя😀\n(executable (name   main))\n",
  expected = "; яя😀\n\n(executable\n (name main))\n",
  conformance = {
    command = "dune format-dune-file $PATH",
    broken = { ["dune-project"] = "(lang dune\n" },
  },
}
