import ts from 'typescript';

/** The names that a module exports without a doc comment, with those of the namespaces in it. */
export function undocumentedIn(module, checker) {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    if (!symbol.declarations?.some(ts.isSourceFile))
      return symbol.getDocumentationComment(checker).length > 0 ? [] : [exported.name];
    // The comment of `export * as name` is on that statement.
    const hasComment = exported.declarations.some(
      ({ parent }) => ts.getJSDocCommentsAndTags(parent).length > 0,
    );
    return [
      ...(hasComment ? [] : [exported.name]),
      ...undocumentedIn(symbol, checker).map((name) => `${exported.name}.${name}`),
    ];
  });
}
