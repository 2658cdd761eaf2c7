return {
  install = { debian = { "ghdl-mcode" }, suite = "trixie" },
  file = "sample.vhd",
  input = "-- яя😀\nentity a is\nport (b : in bit);\nend entity;\n",
  expected = "-- яя😀\nentity a is\n  port (b : in bit);\nend entity;\n",
  conformance = { command = "ghdl fmt --std=08 $PATH" },
}
