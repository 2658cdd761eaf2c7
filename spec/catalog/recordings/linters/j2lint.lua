-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/j2lint", "--json", "--stdin" },
          code = 2,
          stdin = "Hello\nяя😀 {{name}}\n",
          stdout = '{\n  "ERRORS": [\n    {\n      "id": "S1",\n      "message": "A single space should be added between Jinja2 curly brackets and a variable name: {{ ethernet_interface }}",\n      "filename": "<sandbox>/tmp/tmpi4am65jf.j2",\n      "line_number": 2,\n      "line": "яя😀 {{name}}",\n      "severity": "LOW"\n    }\n  ],\n  "WARNINGS": []\n}\n'
        } }
    },
    digest = "e9da948bc924",
    install = "pypi j2lint==1.3.0",
    version = "1.3.0"
  } }
