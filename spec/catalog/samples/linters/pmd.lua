return {
  docs = "https://github.com/pmd/pmd/blob/HEAD/pmd-core/src/test/resources/net/sourceforge/pmd/renderers/sarif/expected.sarif.json",
  not_run = "The Maven repository that the tests use does not serve its command's jar.",
  file = "A.java",
  input = 'class A { String s = "яя😀"; private int spare; }\n',
  constructed = {
    stdout = [=[
{
  "version": "2.1.0",
  "runs": [
    {
      "results": [
        {
          "ruleId": "UnusedPrivateField",
          "message": { "text": "Unused field" },
          "locations": [
            {
              "physicalLocation": {
                "artifactLocation": { "uri": "file://$FILENAME" },
                "region": { "startLine": 1, "startColumn": 42, "endLine": 1, "endColumn": 47 }
              }
            }
          ]
        }
      ]
    }
  ]
}
]=],
    code = 4,
  },
  findings = { { line = 1, code = "UnusedPrivateField", text = "spare", severity = "WARN" } },
}
