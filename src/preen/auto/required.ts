// Which of the chosen tools a run over files cannot do without.
import { Rank } from "./claim";
import { isAbout } from "./clues";
import type { Standing } from "./standing";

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

export function isRequired({ tool, claim, owned, isSecond }: Standing, filetype: string): boolean {
  const { kind, name, standard, needs = [] } = tool;
  if (isSecond === true || owned?.isShared === true || needs.some((clue) => isAbout(clue, filetype))) return false;
  if (owned?.rank === Rank.Dependency) return REQUIRED_AS_DEPENDENCY.includes(name);
  const isConfigured = owned !== undefined || claim?.file.startsWith(".golangci.") === true;
  return (standard === true || isConfigured) && REQUIRED[kind].includes(name);
}
