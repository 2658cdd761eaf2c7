return {
  install = {
    conda = { "trivy==0.70.0" },
    env = { TRIVY_SKIP_CHECK_UPDATE = "true", TRIVY_SKIP_VERSION_CHECK = "true", TRIVY_DISABLE_TELEMETRY = "true" },
  },
  file = "deploy.sh",
  files = {
    ["trivy-secret.yaml"] = 'rules:\n  - { id: own-rule, category: own, title: A secret, severity: CRITICAL, regex: "hidden-[0-9]+" }\n',
  },
  input = "cd app\necho яя😀 hidden-12\n",
  findings = { { line = 2, code = "own-rule", text = "echo яя😀 hidden-12", severity = "ERROR" } },
  conformance = { command = 'trivy fs --scanners secret --format json "$PWD"/$PATH' },
}
