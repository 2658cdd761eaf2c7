-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/msgfmt", "--check", "--output-file", "<temp>/preen-msgfmt/output", "-" },
          code = 1,
          stderr = "<stdin>:2: warning: header field 'Project-Id-Version' missing in header\n<stdin>:2: warning: header field 'PO-Revision-Date' missing in header\n<stdin>:2: warning: header field 'Last-Translator' missing in header\n<stdin>:2: warning: header field 'Language-Team' missing in header\n<stdin>:2: warning: header field 'MIME-Version' missing in header\n<stdin>:2: warning: header field 'Content-Transfer-Encoding' missing in header\n<stdin>:2: warning: header field 'Language' missing in header\n<stdin>:6: format specifications in 'msgid' and 'msgstr' for argument 1 are not the same\n<cache>/tools/gettext-forky-4d4748d995/root/usr/bin/msgfmt: found 1 fatal error\n",
          stdin = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n#, c-format\nmsgid "a %s"\nmsgstr "яя😀 %d"\n'
        } }
    },
    digest = "c712c938995a",
    install = "forky gettext",
    version = "1.0"
  } }
