-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/trivy", "--scanners", "secret", "--format", "json", "fs", "<project>/deploy.sh" },
          code = 0,
          stderr = '2026-12-24T12:50:13Z\tINFO\t[secret] Secret scanning is enabled\n2026-12-24T12:50:13Z\tINFO\t[secret] Please see https://trivy.dev/docs/dev/guide/scanner/secret#recommendation for faster secret detection\n2026-12-24T12:50:13Z\tINFO\t[secret] Loading the config file for secret scanning...\tconfig_path="trivy-secret.yaml"\n2026-12-24T12:50:13Z\tINFO\tNumber of language-specific files\tnum=0\n',
          stdout = '{\n  "SchemaVersion": 2,\n  "Trivy": {\n    "Version": "dev"\n  },\n  "ReportID": "01a2a81a-1eb0-73e5-a6cb-f0ae3857645d",\n  "CreatedAt": "2026-12-24T12:50:13.808256844Z",\n  "ArtifactName": "<project>/deploy.sh",\n  "ArtifactType": "filesystem",\n  "Results": [\n    {\n      "Target": "deploy.sh",\n      "Class": "secret",\n      "Secrets": [\n        {\n          "RuleID": "own-rule",\n          "Category": "own",\n          "Severity": "CRITICAL",\n          "Title": "A secret",\n          "StartLine": 2,\n          "EndLine": 2,\n          "Code": {\n            "Lines": [\n              {\n                "Number": 1,\n                "Content": "cd app",\n                "IsCause": false,\n                "Annotation": "",\n                "Truncated": false,\n                "Highlighted": "cd app",\n                "FirstCause": false,\n                "LastCause": false\n              },\n              {\n                "Number": 2,\n                "Content": "echo яя😀 *********",\n                "IsCause": true,\n                "Annotation": "",\n                "Truncated": false,\n                "Highlighted": "echo яя😀 *********",\n                "FirstCause": true,\n                "LastCause": true\n              },\n              {\n                "Number": 3,\n                "Content": "",\n                "IsCause": false,\n                "Annotation": "",\n                "Truncated": false,\n                "FirstCause": false,\n                "LastCause": false\n              }\n            ]\n          },\n          "Match": "echo яя😀 *********",\n          "Offset": 21\n        }\n      ]\n    }\n  ]\n}\n'
        } }
    },
    digest = "f2b03fac17d2",
    install = "conda trivy==0.70.0",
    version = "0.70.0"
  } }
