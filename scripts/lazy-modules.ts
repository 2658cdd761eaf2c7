// Compiles `lazy<typeof import("./x")>()` and `ifLoaded<…>()`, so that a module is named once and the compiler checks it.
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";
import * as tstl from "typescript-to-lua";

function moduleName(call: ts.CallExpression): string {
  const [named] = call.typeArguments ?? [];
  const path = named !== undefined && ts.isImportTypeNode(named) ? named.argument : undefined;
  const { fileName } = call.getSourceFile();
  if (path === undefined || !ts.isLiteralTypeNode(path) || !ts.isStringLiteral(path.literal)) {
    throw new Error(`${fileName}: write ${call.expression.getText()}<typeof import("./module")>()`);
  }
  const file = relative("src", resolve(dirname(fileName), path.literal.text));
  return file.replace(/[\\/]init$/, "").replaceAll(/[\\/]/g, ".");
}

export const lazyModules: tstl.Plugin = {
  visitors: {
    [ts.SyntaxKind.CallExpression]: (call, context) => {
      const callee = ts.isIdentifier(call.expression) ? call.expression.text : "";
      if (callee === "lazy") {
        // The mark keeps the compiler from resolving the name a second time.
        const name = tstl.createStringLiteral(`@NoResolution:${moduleName(call)}`);
        return tstl.createCallExpression(tstl.createIdentifier("require"), [name], call);
      }
      if (callee !== "ifLoaded") return context.superTransformExpression(call);
      const name = tstl.createStringLiteral(moduleName(call));
      return tstl.createTableIndexExpression(tstl.createIdentifier("package.loaded"), name, call);
    },
  },
};
