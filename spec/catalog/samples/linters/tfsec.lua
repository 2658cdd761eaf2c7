return {
  install = { go = { "github.com/aquasecurity/tfsec/cmd/tfsec@v1.26.0" } },
  version = { "false" },
  file = "main.tf",
  input = 'resource "aws_s3_bucket" "a" {\n  acl = "public-read" # яя😀\n}\n',
  findings = {
    {
      line = 2,
      code = "aws-s3-no-public-access-with-acl",
      text = 'acl = "public-read" # яя😀',
      severity = "ERROR",
    },
  },
  conformance = {
    command = "tfsec -s -f json",
    config = { [".tfsec/config.yml"] = "exclude: [aws-s3-no-public-access-with-acl]\n" },
  },
}
