-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/xo", "--reporter", "json", "--stdin", "--stdin-filename", "<project>/sample.js" },
          code = 0,
          stdin = "export const a = ['яя😀', missing];\n",
          stdout = "[{\"filePath\":\"<project>/sample.js\",\"messages\":[{\"ruleId\":\"no-undef\",\"severity\":2,\"message\":\"'missing' is not defined.\",\"line\":1,\"column\":27,\"nodeType\":\"Identifier\",\"messageId\":\"undef\",\"endLine\":1,\"endColumn\":34}],\"suppressedMessages\":[],\"errorCount\":1,\"fatalErrorCount\":0,\"warningCount\":0,\"fixableErrorCount\":0,\"fixableWarningCount\":0,\"source\":\"export const a = ['яя😀', missing];\\n\",\"usedDeprecatedRules\":[{\"ruleId\":\"@eslint-community/eslint-comments/no-unused-disable\",\"replacedBy\":[\"\"],\"info\":{\"availableUntil\":\"5.0.0\",\"deprecatedSince\":\"4.7.0\",\"message\":\"ESLint now has built-in functionality to report unused `eslint-disable` comments\",\"replacedBy\":[{\"message\":\"You can now use ESLint's built-in `linterOptions.reportUnusedDisabledDirectives` to report unused `eslint-disable` comments\",\"url\":\"https://eslint.org/docs/latest/use/configure/configuration-files#reporting-unused-disable-directives\"}]}},{\"ruleId\":\"no-return-await\",\"replacedBy\":[],\"info\":{\"message\":\"The original assumption of the rule no longer holds true because of engine optimization.\",\"deprecatedSince\":\"8.46.0\",\"availableUntil\":null,\"replacedBy\":[]}},{\"ruleId\":\"no-buffer-constructor\",\"replacedBy\":[\"n/no-deprecated-api\"],\"info\":{\"message\":\"Node.js rules were moved out of ESLint core.\",\"url\":\"https://eslint.org/docs/latest/use/migrating-to-7.0.0#deprecate-node-rules\",\"deprecatedSince\":\"7.0.0\",\"availableUntil\":\"11.0.0\",\"replacedBy\":[{\"message\":\"eslint-plugin-n now maintains deprecated Node.js-related rules.\",\"plugin\":{\"name\":\"eslint-plugin-n\",\"url\":\"https://github.com/eslint-community/eslint-plugin-n\"},\"rule\":{\"name\":\"no-deprecated-api\",\"url\":\"https://github.com/eslint-community/eslint-plugin-n/tree/master/docs/rules/no-deprecated-api.md\"}}]}}]}]\n"
        } }
    },
    digest = "17e8a9794412",
    install = "npm xo@1.2.3",
    version = "1.2.3"
  } }
