return {
  install = { conda = { "tflint==0.62.1" } },
  file = "main.tf",
  input = 'output "a" {\n  value = ["яя😀", "${path.module}"]\n}\n',
  findings = { { line = 2, code = "terraform_deprecated_interpolation", text = '"${path.module}"', severity = "WARN" } },
  conformance = {
    command = 'tflint --format=json --chdir="$(dirname $PATH)" $(test -f .tflint.hcl && echo --config="$PWD/.tflint.hcl")',
    config = { [".tflint.hcl"] = 'rule "terraform_deprecated_interpolation" {\n  enabled = false\n}\n' },
    noisy = { [".tflint.hcl"] = 'config {\n  format = "junit"\n}\n' },
    sibling = {
      input = 'variable "used" {\n  type = string\n}\nvariable "spare" {\n  type = string\n}\n',
      files = { ["src/near.tf"] = 'output "a" {\n  value = var.used\n}\n' },
    },
  },
}
