return {
  install = { go = { "github.com/rhysd/actionlint/cmd/actionlint@v1.7.12" } },
  file = ".github/workflows/ci.yml",
  input = 'name: CI\non: { push: { tags: "яя😀", branch: main } }\njobs:\n  a:\n    runs-on: own\n    steps: [{ uses: ./a }]\n',
  findings = { { line = 2, code = "syntax-check", text = "branch", severity = "ERROR" } },
  conformance = {
    command = "actionlint -format '{{json .}}' $PATH",
    from_root = true,
    config = { [".github/actionlint.yaml"] = "self-hosted-runner:\n  labels: [own]\n" },
  },
}
