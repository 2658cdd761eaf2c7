-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/eslint", "--format", "json", "--stdin", "--stdin-filename", "<project>/sample.js" },
          code = 1,
          stdin = 'function f() {\n\treturn "яя😀" + missing;;\n}\n',
          stdout = "[{\"filePath\":\"<project>/sample.js\",\"messages\":[{\"ruleId\":\"no-undef\",\"severity\":2,\"message\":\"'missing' is not defined.\",\"line\":2,\"column\":18,\"nodeType\":\"Identifier\",\"messageId\":\"undef\",\"endLine\":2,\"endColumn\":25},{\"ruleId\":\"no-extra-semi\",\"severity\":1,\"message\":\"Unnecessary semicolon.\",\"line\":2,\"column\":26,\"nodeType\":\"EmptyStatement\",\"messageId\":\"unexpected\",\"endLine\":2,\"endColumn\":27,\"fix\":{\"range\":[39,43],\"text\":\";\\n}\"}}],\"errorCount\":1,\"warningCount\":1,\"fixableErrorCount\":0,\"fixableWarningCount\":1,\"source\":\"function f() {\\n\\treturn \\\"яя😀\\\" + missing;;\\n}\\n\"}]\n"
        } }
    },
    digest = "eb3603b9a195",
    install = "bookworm eslint",
    version = "6.4.0"
  }, {
    calls = {
      lint = { {
          argv = { "<bin>/eslint", "--format", "json", "--stdin", "--stdin-filename", "<project>/sample.js" },
          code = 1,
          stdin = 'function f() {\n\treturn "яя😀" + missing;;\n}\n',
          stdout = "[{\"filePath\":\"<project>/sample.js\",\"messages\":[{\"ruleId\":\"no-undef\",\"severity\":2,\"message\":\"'missing' is not defined.\",\"line\":2,\"column\":18,\"nodeType\":\"Identifier\",\"messageId\":\"undef\",\"endLine\":2,\"endColumn\":25},{\"ruleId\":\"no-extra-semi\",\"severity\":1,\"message\":\"Unnecessary semicolon.\",\"line\":2,\"column\":26,\"nodeType\":\"EmptyStatement\",\"messageId\":\"unexpected\",\"endLine\":2,\"endColumn\":27,\"fix\":{\"range\":[39,43],\"text\":\";\\n}\"}}],\"suppressedMessages\":[],\"errorCount\":1,\"fatalErrorCount\":0,\"warningCount\":1,\"fixableErrorCount\":0,\"fixableWarningCount\":1,\"source\":\"function f() {\\n\\treturn \\\"яя😀\\\" + missing;;\\n}\\n\",\"usedDeprecatedRules\":[{\"ruleId\":\"no-extra-semi\",\"replacedBy\":[]}]}]\n"
        } }
    },
    digest = "d274e0a42537",
    install = "npm eslint@8.57.1",
    version = "8.57.1"
  }, {
    calls = {
      lint = { {
          argv = { "<bin>/eslint", "--format", "json", "--stdin", "--stdin-filename", "<project>/sample.js" },
          code = 1,
          stdin = 'function f() {\n\treturn "яя😀" + missing;;\n}\n',
          stdout = "[{\"filePath\":\"<project>/sample.js\",\"messages\":[{\"ruleId\":\"no-undef\",\"severity\":2,\"message\":\"'missing' is not defined.\",\"line\":2,\"column\":18,\"nodeType\":\"Identifier\",\"messageId\":\"undef\",\"endLine\":2,\"endColumn\":25},{\"ruleId\":\"no-extra-semi\",\"severity\":1,\"message\":\"Unnecessary semicolon.\",\"line\":2,\"column\":26,\"nodeType\":\"EmptyStatement\",\"messageId\":\"unexpected\",\"endLine\":2,\"endColumn\":27,\"fix\":{\"range\":[39,43],\"text\":\";\\n}\"}}],\"suppressedMessages\":[],\"errorCount\":1,\"fatalErrorCount\":0,\"warningCount\":1,\"fixableErrorCount\":0,\"fixableWarningCount\":1,\"source\":\"function f() {\\n\\treturn \\\"яя😀\\\" + missing;;\\n}\\n\",\"usedDeprecatedRules\":[{\"ruleId\":\"no-extra-semi\",\"replacedBy\":[\"@stylistic/no-extra-semi\"],\"info\":{\"message\":\"Formatting rules are being moved out of ESLint core.\",\"url\":\"https://eslint.org/blog/2023/10/deprecating-formatting-rules/\",\"deprecatedSince\":\"8.53.0\",\"availableUntil\":\"11.0.0\",\"replacedBy\":[{\"message\":\"ESLint Stylistic now maintains deprecated stylistic core rules.\",\"url\":\"https://eslint.style/guide/migration\",\"plugin\":{\"name\":\"@stylistic/eslint-plugin\",\"url\":\"https://eslint.style\"},\"rule\":{\"name\":\"no-extra-semi\",\"url\":\"https://eslint.style/rules/no-extra-semi\"}}]}}]}]\n"
        } }
    },
    digest = "92b677b861c2",
    install = "npm eslint@9.39.5",
    version = "9.39.5"
  }, {
    calls = {
      lint = { {
          argv = { "<bin>/eslint", "--format", "json", "--stdin", "--stdin-filename", "<project>/sample.js" },
          code = 1,
          stdin = 'function f() {\n\treturn "яя😀" + missing;;\n}\n',
          stdout = "[{\"filePath\":\"<project>/sample.js\",\"messages\":[{\"ruleId\":\"no-undef\",\"severity\":2,\"message\":\"'missing' is not defined.\",\"line\":2,\"column\":18,\"messageId\":\"undef\",\"endLine\":2,\"endColumn\":25},{\"ruleId\":\"no-extra-semi\",\"severity\":1,\"message\":\"Unnecessary semicolon.\",\"line\":2,\"column\":26,\"messageId\":\"unexpected\",\"endLine\":2,\"endColumn\":27,\"fix\":{\"range\":[39,43],\"text\":\";\\n}\"}}],\"suppressedMessages\":[],\"errorCount\":1,\"fatalErrorCount\":0,\"warningCount\":1,\"fixableErrorCount\":0,\"fixableWarningCount\":1,\"source\":\"function f() {\\n\\treturn \\\"яя😀\\\" + missing;;\\n}\\n\",\"usedDeprecatedRules\":[{\"ruleId\":\"no-extra-semi\",\"replacedBy\":[\"@stylistic/no-extra-semi\"],\"info\":{\"message\":\"Formatting rules are being moved out of ESLint core.\",\"url\":\"https://eslint.org/blog/2023/10/deprecating-formatting-rules/\",\"deprecatedSince\":\"8.53.0\",\"availableUntil\":\"11.0.0\",\"replacedBy\":[{\"message\":\"ESLint Stylistic now maintains deprecated stylistic core rules.\",\"url\":\"https://eslint.style/guide/migration\",\"plugin\":{\"name\":\"@stylistic/eslint-plugin\",\"url\":\"https://eslint.style\"},\"rule\":{\"name\":\"no-extra-semi\",\"url\":\"https://eslint.style/rules/no-extra-semi\"}}]}}]}]\n"
        } }
    },
    digest = "8d4c76ad6573",
    install = "npm eslint@10.17.0",
    version = "10.17.0"
  } }
