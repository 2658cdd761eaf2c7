/** The files of a dotted module or package, wherever its source root is. */
export function moduleGlob(name: string): string {
  return `**/${name.split(".").join("/")}{,.py,.pyi}`;
}
