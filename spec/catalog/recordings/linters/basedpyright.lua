-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/basedpyright", "--outputjson", "<project>/sample.py" },
          code = 1,
          stdout = '\n{\n    "version": "1.40.2",\n    "time": "1797830049655",\n    "generalDiagnostics": [\n        {\n            "file": "<project>/sample.py",\n            "severity": "error",\n            "message": "\\"missing\\" is not defined",\n            "range": {\n                "start": {\n                    "line": 0,\n                    "character": 14\n                },\n                "end": {\n                    "line": 0,\n                    "character": 21\n                }\n            },\n            "rule": "reportUndefinedVariable"\n        },\n        {\n            "file": "<project>/sample.py",\n            "severity": "warning",\n            "message": "Argument type is unknown\\n  Argument corresponds to parameter \\"values\\" in function \\"print\\"",\n            "range": {\n                "start": {\n                    "line": 0,\n                    "character": 14\n                },\n                "end": {\n                    "line": 0,\n                    "character": 21\n                }\n            },\n            "rule": "reportUnknownArgumentType"\n        }\n    ],\n    "summary": {\n        "filesAnalyzed": 1,\n        "errorCount": 1,\n        "warningCount": 1,\n        "informationCount": 0,\n        "timeInSec": 0.907\n    }\n}\n'
        } }
    },
    digest = "e79ff1e54b6a",
    install = "pypi basedpyright==1.40.2",
    version = "1.40.2"
  } }
