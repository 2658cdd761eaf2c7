return {
  install = { debian = { "stylish-haskell" }, suite = "forky" },
  file = "Sample.hs",
  input = 'import Data.Maybe\nimport Data.List\n\na = "яя😀"\n',
  expected = 'import           Data.List\nimport           Data.Maybe\n\na = "яя😀"\n',
  conformance = {
    command = "stylish-haskell --inplace $PATH",
    config = { [".stylish-haskell.yaml"] = "steps:\n  - imports:\n      align: none\n" },
  },
}
