-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/eslint", "--fix-dry-run", "--format", "json", "--stdin", "--stdin-filename", "<project>/sample.js" },
          code = 1,
          stdin = 'missing("яя😀");;\n',
          stdout = "[{\"filePath\":\"<project>/sample.js\",\"messages\":[{\"ruleId\":\"no-undef\",\"severity\":2,\"message\":\"'missing' is not defined.\",\"line\":1,\"column\":1,\"nodeType\":\"Identifier\",\"messageId\":\"undef\",\"endLine\":1,\"endColumn\":8}],\"errorCount\":1,\"warningCount\":0,\"fixableErrorCount\":0,\"fixableWarningCount\":0,\"output\":\"missing(\\\"яя😀\\\");\\n\"}]\n"
        } }
    },
    digest = "86fe74a771d1",
    install = "bookworm eslint",
    version = "6.4.0"
  }, {
    calls = {
      format = { {
          argv = { "<bin>/eslint", "--fix-dry-run", "--format", "json", "--stdin", "--stdin-filename", "<project>/sample.js" },
          code = 1,
          stdin = 'missing("яя😀");;\n',
          stdout = "[{\"filePath\":\"<project>/sample.js\",\"messages\":[{\"ruleId\":\"no-undef\",\"severity\":2,\"message\":\"'missing' is not defined.\",\"line\":1,\"column\":1,\"messageId\":\"undef\",\"endLine\":1,\"endColumn\":8}],\"suppressedMessages\":[],\"errorCount\":1,\"fatalErrorCount\":0,\"warningCount\":0,\"fixableErrorCount\":0,\"fixableWarningCount\":0,\"output\":\"missing(\\\"яя😀\\\");\\n\",\"usedDeprecatedRules\":[{\"ruleId\":\"no-extra-semi\",\"replacedBy\":[\"@stylistic/no-extra-semi\"],\"info\":{\"message\":\"Formatting rules are being moved out of ESLint core.\",\"url\":\"https://eslint.org/blog/2023/10/deprecating-formatting-rules/\",\"deprecatedSince\":\"8.53.0\",\"availableUntil\":\"11.0.0\",\"replacedBy\":[{\"message\":\"ESLint Stylistic now maintains deprecated stylistic core rules.\",\"url\":\"https://eslint.style/guide/migration\",\"plugin\":{\"name\":\"@stylistic/eslint-plugin\",\"url\":\"https://eslint.style\"},\"rule\":{\"name\":\"no-extra-semi\",\"url\":\"https://eslint.style/rules/no-extra-semi\"}}]}}]}]\n"
        } }
    },
    digest = "5ca94468f5fb",
    install = "npm eslint@10.17.0",
    version = "10.17.0"
  } }
