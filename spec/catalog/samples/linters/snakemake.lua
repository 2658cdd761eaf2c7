return {
  install = { debian = { "snakemake" }, suite = "forky" },
  file = "Snakefile",
  filetype = "snakemake",
  input = 'names = ["яя😀", "/abs/path"]\nrule first:\n    output: "x"\n    shell: "touch x"\n',
  findings = {
    { line = 1, text = '"/abs/path"', severity = "WARN" },
    { line = 2, text = "rule first:", message = "No log directive defined" },
  },
  conformance = {
    command = "snakemake --lint text --snakefile $PATH",
    sibling = {
      input = 'include: "near.smk"\nnames = [near, "/abs/path"]\n',
      files = { ["src/near.smk"] = 'near = "a"\n' },
    },
  },
}
