-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/ember-template-lint", "--format", "json", "--filename", "sample.hbs" },
          code = 1,
          stdin = '<p>\n  яя😀 {{log "a"}}\n</p>\n',
          stdout = '{\n  "sample.hbs": [\n    {\n      "rule": "no-log",\n      "severity": 2,\n      "filePath": "sample.hbs",\n      "line": 2,\n      "column": 7,\n      "endLine": 2,\n      "endColumn": 18,\n      "source": "{{log \\"a\\"}}",\n      "message": "Unexpected {{log}} usage."\n    }\n  ]\n}\n'
        } }
    },
    digest = "8361c4ce8345",
    install = "npm ember-template-lint@7.9.3",
    version = "1.0.0"
  } }
