return {
  docs = "https://github.com/aquasecurity/defsec/blob/HEAD/pkg/scan/flat.go",
  not_run = "It has no prebuilt package, and the tests do not compile its Go module.",
  file = "main.tf",
  input = 'resource "aws_s3_bucket" "a" {\n  acl = "public-read" # яя😀\n}\n',
  constructed = {
    stdout = [=[
{
  "results": [
    {
      "long_id": "aws-s3-no-public-access-with-acl",
      "description": "The bucket is public",
      "severity": "HIGH",
      "location": { "filename": "$FILENAME", "start_line": 2, "end_line": 2 }
    }
  ]
}
]=],
    code = 0,
  },
  findings = {
    {
      line = 2,
      code = "aws-s3-no-public-access-with-acl",
      text = 'acl = "public-read" # яя😀',
      severity = "ERROR",
    },
  },
}
