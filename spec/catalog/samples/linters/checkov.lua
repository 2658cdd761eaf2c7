return {
  install = { pypi = { "checkov==3.3.30" } },
  file = "Dockerfile",
  input = 'FROM debian:12\nLABEL a="яя😀"\nEXPOSE 22\n',
  findings = { { line = 3, code = "CKV_DOCKER_1", text = "EXPOSE 22", severity = "WARN" } },
  conformance = {
    command = "CKV_SKIP_PACKAGE_UPDATE_CHECK=true checkov --skip-download --output json --quiet --compact --file $PATH",
    folder = "CKV_SKIP_PACKAGE_UPDATE_CHECK=true checkov --skip-download --output json --quiet --compact --directory .",
    config = { [".checkov.yaml"] = "skip-check: [CKV_DOCKER_1]\n" },
    ignore = { [".checkov.yaml"] = "skip-path: [$PATH]\n" },
  },
}
