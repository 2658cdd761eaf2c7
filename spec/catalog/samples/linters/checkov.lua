return {
  install = { pypi = { "checkov==3.3.30" } },
  file = "Dockerfile",
  input = 'FROM debian:12\nLABEL a="яя😀"\nEXPOSE 22\n',
  findings = { { line = 3, code = "CKV_DOCKER_1", text = "EXPOSE 22", severity = "WARN" } },
}
