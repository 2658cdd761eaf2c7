-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/djlint", "--version" },
          code = 0,
          cwd = "<bin>",
          stdout = "djlint, version 1.49.9\n"
        }, {
          argv = { "<bin>/djlint", "--reformat", "--stdin-filename", "<project>/sample.html", "-" },
          code = 0,
          stdin = "<div><p>яя😀</p>{% if a %}<p>b</p>{%endif%}</div>\n",
          stdout = "<div><p>яя😀</p>{% if a %}<p>b</p>{% endif %}</div>\n"
        } }
    },
    digest = "bd2bb5f54a8e",
    install = "pypi djlint==1.49.9",
    version = "1.49.9"
  } }
