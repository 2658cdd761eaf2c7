return {
  install = { npm = { "dclint@3.1.0" } },
  file = "compose.yaml",
  input = "name: sample\nservices:\n  web:\n    image: nginx # яя😀\n",
  findings = { { line = 4, code = "service-image-require-explicit-tag", text = "nginx", severity = "ERROR" } },
  conformance = {
    command = "dclint --recursive $PATH",
    config = { [".dclintrc"] = '{ "rules": { "service-image-require-explicit-tag": 1 } }\n' },
    ignore = { [".dclintrc"] = '{ "exclude": ["$PATH"] }\n' },
    noisy = { [".dclintrc"] = '{ "debug": true }\n' },
  },
}
