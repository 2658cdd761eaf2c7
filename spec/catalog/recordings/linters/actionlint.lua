-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/actionlint", "-format", "{{json .}}", "-stdin-filename", "<project>/.github/workflows/ci.yml", "-" },
          code = 1,
          stdin = 'name: CI\non: { push: { tags: "яя😀", branch: main } }\njobs:\n  a:\n    runs-on: own\n    steps: [{ uses: ./a }]\n',
          stdout = '[{"message":"unexpected key \\"branch\\" for \\"push\\" section. expected one of \\"branches\\", \\"branches-ignore\\", \\"paths\\", \\"paths-ignore\\", \\"tags\\", \\"tags-ignore\\", \\"types\\", \\"workflows\\"","filepath":"<project>/.github/workflows/ci.yml","line":2,"column":28,"kind":"syntax-check","snippet":"on: { push: { tags: \\"яя😀\\", branch: main } }\\n                       ^~~~","end_column":27},{"message":"label \\"own\\" is unknown. available labels are \\"windows-latest\\", \\"windows-latest-8-cores\\", \\"windows-2025\\", \\"windows-2025-vs2026\\", \\"windows-2022\\", \\"windows-11-arm\\", \\"ubuntu-slim\\", \\"ubuntu-latest\\", \\"ubuntu-latest-4-cores\\", \\"ubuntu-latest-8-cores\\", \\"ubuntu-latest-16-cores\\", \\"ubuntu-24.04\\", \\"ubuntu-24.04-arm\\", \\"ubuntu-22.04\\", \\"ubuntu-22.04-arm\\", \\"macos-latest\\", \\"macos-latest-xlarge\\", \\"macos-latest-large\\", \\"macos-26-intel\\", \\"macos-26-xlarge\\", \\"macos-26-large\\", \\"macos-26\\", \\"macos-15-intel\\", \\"macos-15-xlarge\\", \\"macos-15-large\\", \\"macos-15\\", \\"macos-14-xlarge\\", \\"macos-14-large\\", \\"macos-14\\", \\"self-hosted\\", \\"x64\\", \\"arm\\", \\"arm64\\", \\"linux\\", \\"macos\\", \\"windows\\". if it is a custom label for self-hosted runner, set list of labels in actionlint.yaml config file","filepath":"<project>/.github/workflows/ci.yml","line":5,"column":14,"kind":"runner-label","snippet":"    runs-on: own\\n             ^~~","end_column":16}]\n'
        } }
    },
    digest = "95f49764b4e9",
    install = "go github.com/rhysd/actionlint/cmd/actionlint@v1.7.12",
    version = "1.7.12"
  } }
