-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/gitleaks", "stdin", "--config", "<project>/.gitleaks.toml", "--report-format=json", "--report-path=-", "--exit-code=0" },
          code = 0,
          stderr = "\n    ○\n    │╲\n    │ ○\n    ○ ░\n    ░    gitleaks\n\n\27[90m8:22AM\27[0m \27[32mINF\27[0m \27[1mscanned ~52 bytes (52 bytes) in 1.73ms\27[0m\n\27[90m8:22AM\27[0m \27[33mWRN\27[0m \27[1mleaks found: 2\27[0m\n",
          stdin = "яя😀 TOKEN-123 first\n\tяя😀 TOKEN-456 second\n",
          stdout = '[\n {\n  "RuleID": "sample-token",\n  "Description": "A sample token",\n  "StartLine": 0,\n  "EndLine": 0,\n  "StartColumn": 10,\n  "EndColumn": 18,\n  "Match": "TOKEN-123",\n  "Secret": "TOKEN-123",\n  "File": "",\n  "SymlinkFile": "",\n  "Commit": "",\n  "Entropy": 3.169925,\n  "Author": "",\n  "Email": "",\n  "Date": "",\n  "Message": "",\n  "Tags": [],\n  "Fingerprint": ""\n },\n {\n  "RuleID": "sample-token",\n  "Description": "A sample token",\n  "StartLine": 1,\n  "EndLine": 1,\n  "StartColumn": 12,\n  "EndColumn": 20,\n  "Match": "TOKEN-456",\n  "Secret": "TOKEN-456",\n  "File": "",\n  "SymlinkFile": "",\n  "Commit": "",\n  "Entropy": 3.169925,\n  "Author": "",\n  "Email": "",\n  "Date": "",\n  "Message": "",\n  "Tags": [],\n  "Fingerprint": ""\n }\n]\n'
        } }
    },
    digest = "a0f6727e1806",
    install = "forky gitleaks",
    version = "8.26.0"
  } }
