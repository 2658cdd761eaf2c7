return {
  docs = "https://github.com/ponylang/ponyc/blob/HEAD/src/libponyc/ast/error.c",
  not_run = "It comes only as source or a release download.",
  file = "main.pony",
  filetype = "pony",
  input = 'actor Main\n  new create(env: Env) => env.out.print("яя😀" + missing)\n',
  constructed = {
    stderr = [=[
Error:
$FILENAME:2:54: can't find declaration of 'missing'
    Info:
    $FILENAME:1:7: in this actor
]=],
    code = 255,
  },
  findings = { { line = 1, text = "Main", severity = "INFO" }, { line = 2, text = "missing", severity = "ERROR" } },
}
