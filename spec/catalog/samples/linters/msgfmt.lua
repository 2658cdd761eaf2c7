return {
  install = { debian = { "gettext" }, suite = "forky" },
  file = "ru.po",
  input = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n#, c-format\nmsgid "a %s"\nmsgstr "яя😀 %d"\n',
  findings = { { line = 6, text = 'msgstr "яя😀 %d"', severity = "ERROR" } },
  conformance = {
    command = "msgfmt --check $PATH",
    exceptions = { text = "preen gives it the text without the BOM, which the tool takes for part of the first line." },
  },
}
