-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/pyright", "--outputjson", "<project>/sample.py" },
          code = 1,
          stdout = '{\n    "version": "1.1.414",\n    "time": "1797830118457",\n    "generalDiagnostics": [\n        {\n            "file": "<project>/sample.py",\n            "severity": "error",\n            "message": "\\"missing\\" is not defined",\n            "range": {\n                "start": {\n                    "line": 0,\n                    "character": 14\n                },\n                "end": {\n                    "line": 0,\n                    "character": 21\n                }\n            },\n            "rule": "reportUndefinedVariable"\n        }\n    ],\n    "summary": {\n        "filesAnalyzed": 1,\n        "errorCount": 1,\n        "warningCount": 0,\n        "informationCount": 0,\n        "timeInSec": 0.955\n    }\n}\n\n'
        } }
    },
    digest = "dca0c4f3f9fe",
    install = "npm pyright@1.1.414",
    version = "1.1.414"
  } }
