return {
  docs = "https://github.com/DioxusLabs/dioxus/blob/06be18a5913f208aac45800655f90a07457f215c/packages/cli/src/cli/autoformat.rs",
  not_run = "It has no prebuilt package, and the tests do not compile its crate.",
  file = "main.rs",
}
