return {
  docs = "https://github.com/nvim-treesitter/nvim-treesitter/blob/cf12346a3414fa1b06af75c79faebe7f76df080a/scripts/format-queries.lua",
  not_run = "It is a script in nvim-treesitter, and needs that plugin.",
  file = "highlights.scm",
}
