-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/salt-lint", "--json", "./sample.sls" },
          code = 2,
          stdout = "[{\"id\": \"206\", \"message\": \"Jinja variables should have spaces before and after: '{{ var_name }}'\", \"filename\": \"./sample.sls\", \"linenumber\": 2, \"line\": \"  name: {{\\u044f\\u044f\\ud83d\\ude00}}\", \"severity\": \"LOW\"}]\n"
        } }
    },
    digest = "1b554d21abf5",
    install = "pypi salt-lint==0.9.2",
    version = "0.9.2"
  } }
