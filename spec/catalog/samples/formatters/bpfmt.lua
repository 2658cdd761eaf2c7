return {
  install = { debian = { "blueprint-tools" }, suite = "forky" },
  file = "Android.bp",
  input = '// яя😀\ncc_binary{name:"a"}\n',
  expected = '// яя😀\ncc_binary {\n    name: "a",\n}\n',
  conformance = { command = "bpfmt -w $PATH" },
}
