-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/msgcat", "--force-po", "-" },
          code = 0,
          stdin = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid   "a"\nmsgstr ""\n"яя😀"\n',
          stdout = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "a"\nmsgstr "яя😀"\n'
        } }
    },
    digest = "02fc0d707fd1",
    install = "forky gettext",
    version = "1.0"
  } }
