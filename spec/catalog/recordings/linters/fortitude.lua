-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/fortitude", "check", "--output-format", "json", "--no-fix", "--force-exclude", "<project>/sample.f90" },
          code = 1,
          stdout = "[\n  {\n    \"code\": \"C001\",\n    \"name\": \"implicit-typing\",\n    \"severity\": \"error\",\n    \"end_location\": {\n      \"column\": 1,\n      \"row\": 2\n    },\n    \"filename\": \"<project>/sample.f90\",\n    \"fix\": {\n      \"applicability\": \"unsafe\",\n      \"edits\": [\n        {\n          \"content\": \"  implicit none\\n\",\n          \"end_location\": {\n            \"column\": 1,\n            \"row\": 2\n          },\n          \"location\": {\n            \"column\": 1,\n            \"row\": 2\n          }\n        }\n      ],\n      \"message\": \"Insert `implicit none`\"\n    },\n    \"location\": {\n      \"column\": 1,\n      \"row\": 1\n    },\n    \"message\": \"program uses implicit typing\",\n    \"url\": \"https://fortitude.readthedocs.io//en/stable/rules/implicit-typing\"\n  },\n  {\n    \"code\": \"MOD021\",\n    \"name\": \"deprecated-relational-operator\",\n    \"severity\": \"error\",\n    \"end_location\": {\n      \"column\": 25,\n      \"row\": 2\n    },\n    \"filename\": \"<project>/sample.f90\",\n    \"fix\": {\n      \"applicability\": \"safe\",\n      \"edits\": [\n        {\n          \"content\": \"==\",\n          \"end_location\": {\n            \"column\": 25,\n            \"row\": 2\n          },\n          \"location\": {\n            \"column\": 21,\n            \"row\": 2\n          }\n        }\n      ],\n      \"message\": \"Use '=='\"\n    },\n    \"location\": {\n      \"column\": 21,\n      \"row\": 2\n    },\n    \"message\": \"deprecated relational operator '.eq.', prefer '==' instead\",\n    \"url\": \"https://fortitude.readthedocs.io//en/stable/rules/deprecated-relational-operator\"\n  }\n]"
        } }
    },
    digest = "47d10de254db",
    install = "pypi fortitude-lint==0.10.0",
    version = "0.10.0"
  } }
