return {
  install = { debian = { "uncrustify" }, suite = "forky" },
  file = "sample.c",
  files = { ["uncrustify.cfg"] = "sp_assign = force\n" },
  input = 'char *a="яя😀";\n',
  expected = 'char *a = "яя😀";\n',
  conformance = {
    command = "uncrustify -c uncrustify.cfg --no-backup $PATH",
    config = { ["uncrustify.cfg"] = "sp_before_assign = force\n" },
  },
}
