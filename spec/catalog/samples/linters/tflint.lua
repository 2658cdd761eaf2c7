return {
  install = { go = { "github.com/terraform-linters/tflint@v0.64.0" } },
  file = "main.tf",
  input = 'output "a" {\n  value = ["яя😀", "${path.module}"]\n}\n',
  findings = { { line = 2, code = "terraform_deprecated_interpolation", text = '"${path.module}"', severity = "WARN" } },
  conformance = {
    command = 'tflint --format=json --chdir="$(dirname $PATH)"',
  },
}
