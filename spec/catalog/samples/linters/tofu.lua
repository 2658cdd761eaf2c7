return {
  -- It warns on standard output if the machine names a CLI config that does not exist.
  install = { conda = { "opentofu==1.11.5" }, env = { TF_CLI_CONFIG_FILE = "" } },
  file = "main.tf",
  input = 'locals {\n  a = ["яя😀", var.missing]\n}\n',
  findings = { { line = 2, text = "var.missing", severity = "ERROR" } },
  conformance = {
    command = 'cd "$(dirname $PATH)" && tofu validate -json',
    sibling = { files = { ["src/variables.tf"] = 'variable "missing" {}\n' } },
  },
}
