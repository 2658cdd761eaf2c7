return {
  docs = "https://github.com/snyk/cli/blob/HEAD/src/lib/snyk-test/iac-test-result.ts",
  not_run = "It calls Snyk's service, with an account.",
  file = "main.tf",
  input = 'resource "aws_s3_bucket" "a" {\n  acl = "public-read" # яя😀\n}\n',
  constructed = {
    stdout = [=[
{
  "ok": false,
  "targetFile": "main.tf",
  "infrastructureAsCodeIssues": [
    {
      "id": "SNYK-CC-TF-18",
      "title": "The bucket is public",
      "severity": "medium",
      "lineNumber": 2,
      "isIgnored": false
    }
  ]
}
]=],
    code = 1,
  },
  findings = { { line = 2, code = "SNYK-CC-TF-18", text = 'acl = "public-read" # яя😀', severity = "WARN" } },
}
