return {
  install = { pypi = { "zizmor==1.32.0" } },
  file = ".github/workflows/ci.yml",
  input = 'on: pull_request\npermissions: {}\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: echo "яя😀 ${{ github.head_ref }}"\n',
  findings = { { line = 7, code = "template-injection", text = "github.head_ref", severity = "ERROR" } },
}
