-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/ty", "check", "--output-format", "gitlab", "--force-exclude", "<project>/sample.py" },
          code = 1,
          stdout = '[\n  {\n    "check_name": "unresolved-reference",\n    "description": "unresolved-reference: Name `missing` used when not defined",\n    "severity": "major",\n    "fingerprint": "4c8aed2090c3d4a2",\n    "location": {\n      "path": "sample.py",\n      "positions": {\n        "begin": {\n          "line": 1,\n          "column": 14\n        },\n        "end": {\n          "line": 1,\n          "column": 21\n        }\n      }\n    }\n  }\n]'
        } }
    },
    digest = "bd779a1ddb67",
    install = "pypi ty==0.0.104",
    version = "0.0.104"
  } }
