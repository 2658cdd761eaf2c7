return {
  install = { pypi = { "zizmor==1.32.0" } },
  file = ".github/workflows/ci.yml",
  input = 'on: pull_request\npermissions: {}\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: echo "яя😀 ${{ github.head_ref }}"\n',
  findings = { { line = 7, code = "template-injection", text = "github.head_ref", severity = "ERROR" } },
  conformance = {
    command = "zizmor --offline --format json-v1 $PATH",
    config = { ["zizmor.yml"] = "rules:\n  template-injection:\n    disable: true\n" },
    by_path = { ["zizmor.yml"] = "rules:\n  template-injection:\n    ignore: [$NAME]\n" },
  },
}
