return {
  install = { debian = { "gettext" }, suite = "forky" },
  file = "ru.po",
  input = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid   "a"\nmsgstr ""\n"яя😀"\n',
  expected = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "a"\nmsgstr "яя😀"\n',
  conformance = { syntax = 'msgid "a"\nnonsense "b"\n', command = "msgcat $PATH" },
}
