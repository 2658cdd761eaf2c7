-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/protolint", "lint", "--reporter=json", "<project>/sample.proto" },
          code = 1,
          stderr = '{\n  "basedir": "<project>",\n  "lints": [\n    {\n      "filename": "sample.proto",\n      "line": 2,\n      "column": 11,\n      "message": "Found a possible incorrect indentation style. Inserting a new line is recommended.",\n      "rule": "INDENT",\n      "severity": "error"\n    },\n    {\n      "filename": "sample.proto",\n      "line": 2,\n      "column": 29,\n      "message": "Found a possible incorrect indentation style. Inserting a new line is recommended.",\n      "rule": "INDENT",\n      "severity": "error"\n    },\n    {\n      "filename": "sample.proto",\n      "line": 2,\n      "column": 11,\n      "message": "Message name \\"bad_name\\" must be UpperCamelCase like \\"BadName\\"",\n      "rule": "MESSAGE_NAMES_UPPER_CAMEL_CASE",\n      "severity": "error"\n    }\n  ]\n}\n'
        } }
    },
    digest = "4d3982e762a6",
    install = "pypi protolint-bin==0.58.0",
    version = "0.58.0"
  } }
