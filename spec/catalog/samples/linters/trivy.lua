return {
  install = {
    conda = { "trivy==0.70.0" },
    env = { TRIVY_SKIP_CHECK_UPDATE = "true", TRIVY_SKIP_VERSION_CHECK = "true", TRIVY_DISABLE_TELEMETRY = "true" },
  },
  file = "main.tf",
  input = 'resource "aws_s3_bucket" "a" {\n  acl = "public-read" # яя😀\n}\n',
  findings = { { line = 2, code = "AWS-0092", text = 'acl = "public-read" # яя😀', severity = "ERROR" } },
  conformance = {
    command = 'trivy fs --scanners misconfig --format json "$PWD"/$PATH',
    config = { ["trivy.yaml"] = "severity: [LOW]\n" },
    noisy = { ["trivy.yaml"] = "format: table\noutput: report.txt\n" },
  },
}
