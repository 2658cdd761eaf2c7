-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/xmllint", "--noout", "--nonet", "-" },
          code = 4,
          stderr = "-:2: parser error : Opening and ending tag mismatch: b line 2 and c\n\t<b>яя😀</c>\n\t               ^\n",
          stdin = "<a>\n\t<b>яя😀</c>\n</a>\n"
        } }
    },
    digest = "f0a2aedaaed6",
    install = "forky libxml2-utils",
    version = "2.15.4"
  } }
