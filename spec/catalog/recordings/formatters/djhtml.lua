-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/djhtml", "-" },
          code = 0,
          stderr = "1 template has been reindented.\n",
          stdin = "{% if a %}\n<p>\nяя😀\n</p>\n{% endif %}\n",
          stdout = "{% if a %}\n    <p>\n        яя😀\n    </p>\n{% endif %}\n"
        } }
    },
    digest = "1901a5fbe0fb",
    install = "pypi djhtml==3.0.11",
    version = "3.0.11"
  } }
