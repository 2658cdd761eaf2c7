-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/ruff", "check", "--force-exclude", "--quiet", "--stdin-filename", "<project>/sample.py", "--no-fix", "--no-fix-only", "--output-format", "json", "-" },
          code = 1,
          stdin = 'import os\n\nif True:\n\tprint("яя😀", missing)\nprint("яя😀", f"plain")\n',
          stdout = '[\n  {\n    "cell": null,\n    "code": "F401",\n    "end_location": {\n      "column": 10,\n      "row": 1\n    },\n    "filename": "<project>/sample.py",\n    "fix": {\n      "applicability": "safe",\n      "edits": [\n        {\n          "content": "",\n          "end_location": {\n            "column": 1,\n            "row": 2\n          },\n          "location": {\n            "column": 1,\n            "row": 1\n          }\n        }\n      ],\n      "message": "Remove unused import: `os`"\n    },\n    "location": {\n      "column": 8,\n      "row": 1\n    },\n    "message": "`os` imported but unused",\n    "name": "unused-import",\n    "noqa_row": 1,\n    "severity": "error",\n    "url": "https://docs.astral.sh/ruff/rules/unused-import"\n  },\n  {\n    "cell": null,\n    "code": "F821",\n    "end_location": {\n      "column": 22,\n      "row": 4\n    },\n    "filename": "<project>/sample.py",\n    "fix": null,\n    "location": {\n      "column": 15,\n      "row": 4\n    },\n    "message": "Undefined name `missing`",\n    "name": "undefined-name",\n    "noqa_row": 4,\n    "severity": "error",\n    "url": "https://docs.astral.sh/ruff/rules/undefined-name"\n  },\n  {\n    "cell": null,\n    "code": "F541",\n    "end_location": {\n      "column": 22,\n      "row": 5\n    },\n    "filename": "<project>/sample.py",\n    "fix": {\n      "applicability": "safe",\n      "edits": [\n        {\n          "content": "\\"plain\\"",\n          "end_location": {\n            "column": 22,\n            "row": 5\n          },\n          "location": {\n            "column": 14,\n            "row": 5\n          }\n        }\n      ],\n      "message": "Remove extraneous `f` prefix"\n    },\n    "location": {\n      "column": 14,\n      "row": 5\n    },\n    "message": "f-string without any placeholders",\n    "name": "f-string-missing-placeholders",\n    "noqa_row": 5,\n    "severity": "error",\n    "url": "https://docs.astral.sh/ruff/rules/f-string-missing-placeholders"\n  }\n]'
        } }
    },
    digest = "c48ce7d4890e",
    install = "forky ruff",
    version = "0.16.10"
  } }
