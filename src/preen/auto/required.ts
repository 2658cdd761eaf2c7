// Which of the chosen tools a run over files cannot do without.
import { Rank, type Claim } from "./claim";
import type { Known } from "./known";

/** Never add to these: a pipeline that passes today would fail for want of a tool that `auto` has just learnt about. */
const REQUIRED = {
  formatter: [
    ..."autopep8 biome black clang-format dart_format deno_fmt elm_format fish_indent fourmolu gleam gofmt".split(" "),
    ..."gofumpt isort mix ocamlformat ormolu perltidy php_cs_fixer phpcbf pint prettier rubocop ruff_format".split(" "),
    ..."rustfmt scalafmt shfmt sqlfluff standardrb stylish-haskell stylua swift swiftformat taplo".split(" "),
    ..."terraform_fmt yamlfmt yapf zigfmt".split(" "),
  ],
  linter: [
    ..."biomejs clangtidy deno eslint flake8 golangcilint hadolint luacheck markdownlint mypy oxlint".split(" "),
    ..."perlcritic phpcs phpstan pylint rubocop ruff selene shellcheck sqlfluff standardrb stylelint".split(" "),
    ..."tflint yamllint".split(" "),
  ],
};
const REQUIRED_AS_DEPENDENCY = ["biome", "prettier"];

/** `owned` is the strongest of the tool's configs, dependencies and hints. */
export function isRequired({ kind, name, standard }: Known, owned: Claim | undefined): boolean {
  if (standard === true) return REQUIRED[kind].includes(name);
  if (owned === undefined) return false;
  return (owned.rank === Rank.Dependency ? REQUIRED_AS_DEPENDENCY : REQUIRED[kind]).includes(name);
}
