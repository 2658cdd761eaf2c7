return {
  install = { npm = { "standard@17.1.2" } },
  file = "sample.js",
  input = 'console.log( "яя😀" );\nmissing()\n',
  expected = "console.log('яя😀')\nmissing()\n",
  conformance = {
    command = "standard --fix $PATH",
    folder = "standard --fix",
    ignore = { ["package.json"] = '{ "standard": { "ignore": ["$PATH"] } }\n' },
    broken = { ["package.json"] = '{ "standard": { "parser": "nope" } }\n' },
  },
}
