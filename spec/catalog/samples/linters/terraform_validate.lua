return {
  install = { conda = { "terraform==1.5.7" }, env = { CHECKPOINT_DISABLE = "1", TF_CLI_CONFIG_FILE = "" } },
  file = "main.tf",
  input = 'locals {\n  a = ["яя😀", var.missing]\n}\n',
  findings = { { line = 2, text = "var.missing", severity = "ERROR" } },
  conformance = {
    command = 'cd "$(dirname $PATH)" && terraform validate -json',
    sibling = { files = { ["src/variables.tf"] = 'variable "missing" {}\n' } },
  },
}
