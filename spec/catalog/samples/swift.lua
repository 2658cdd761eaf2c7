-- One install for all Swift tools, since the toolchain is large. SwiftLint needs its libraries.
return {
  npm = { "@expo/swiftlint@0.57.1" },
  debian = { "swiftlang" },
  suite = "trixie",
  env = { LINUX_SOURCEKIT_LIB_PATH = "$ROOT/usr/libexec/swift/lib" },
  links = { swift = "$ROOT/usr/libexec/swift/bin/swift", ["swift-format"] = "$ROOT/usr/libexec/swift/bin/swift-format" },
  setup = [[
libs=$(echo "$ROOT"/usr/lib/*-linux-gnu)
printf '#!/bin/sh\nexec %s --library-path %s %s "$@"\n' "$libs"/ld-linux*.so.* \
  "$ROOT/usr/libexec/swift/lib/swift/linux:$libs" "$NODE_MODULES/@expo/swiftlint/bin/linux-x64/swiftlint" \
  >"$ROOT/usr/bin/swiftlint"
chmod +x "$ROOT/usr/bin/swiftlint"
]],
}
