return {
  install = { debian = { "indent" }, suite = "forky" },
  file = "sample.c",
  input = 'int main(){puts("яя😀");}\n',
  expected = 'int\nmain ()\n{\n  puts ("яя😀");\n}\n',
  conformance = {
    command = "indent $PATH",
    config = { { [".indent.pro"] = "-kr\n" }, { [".indent.pro"] = "-linux\n" } },
    noisy = { [".indent.pro"] = "-v\n" },
  },
}
