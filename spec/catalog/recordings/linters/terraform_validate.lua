-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/terraform", "validate", "-json" },
          code = 1,
          stdout = '{\n  "format_version": "1.0",\n  "valid": false,\n  "error_count": 1,\n  "warning_count": 0,\n  "diagnostics": [\n    {\n      "severity": "error",\n      "summary": "Reference to undeclared input variable",\n      "detail": "An input variable with the name \\"missing\\" has not been declared. This variable can be declared with a variable \\"missing\\" {} block.",\n      "range": {\n        "filename": "main.tf",\n        "start": {\n          "line": 2,\n          "column": 15,\n          "byte": 28\n        },\n        "end": {\n          "line": 2,\n          "column": 26,\n          "byte": 39\n        }\n      },\n      "snippet": {\n        "context": "locals",\n        "code": "  a = [\\"яя😀\\", var.missing]",\n        "start_line": 2,\n        "highlight_start_offset": 19,\n        "highlight_end_offset": 30,\n        "values": []\n      }\n    }\n  ]\n}\n'
        } }
    },
    digest = "53d0a67f7e74",
    install = "conda terraform==1.5.7",
    version = "1.5.7"
  } }
