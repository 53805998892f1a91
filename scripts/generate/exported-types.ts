import ts from 'typescript';

const format =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
const aliasFormat = format | ts.TypeFormatFlags.InTypeAlias;

/** Reads what the package's main entry exports, as the compiler sees it. */
export class ExportedTypes {
  readonly #checker: ts.TypeChecker;
  readonly #symbols = new Map<string, ts.Symbol>();

  constructor(entry: string) {
    const { config } = ts.readConfigFile('tsconfig.json', (file) => ts.sys.readFile(file)) as {
      config: unknown;
    };
    const program = ts.createProgram(
      [entry],
      ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
    );
    const checker = (this.#checker = program.getTypeChecker());
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile);
    for (const symbol of checker.getExportsOfModule(module as ts.Symbol)) {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      this.#symbols.set(symbol.name, isAlias ? checker.getAliasedSymbol(symbol) : symbol);
    }
  }

  get names(): string[] {
    return [...this.#symbols.keys()];
  }

  /** Whether an export is there at run time. */
  isValue(name: string): boolean {
    return !!(this.#symbol(name).flags & ts.SymbolFlags.Value);
  }

  /** The type of a class's member, in its alternatives. */
  memberOf(className: string, member: string): string[] {
    const owner = this.#checker.getDeclaredTypeOfSymbol(this.#symbol(className));
    return this.#alternatives(
      this.#checker.getTypeOfSymbol(owner.getProperty(member) as ts.Symbol),
    );
  }

  /** What an export consists of: its members or its alternatives, each to follow its name. */
  partsOf(name: string): string[] {
    const symbol = this.#symbol(name);
    // Another package's types are that package's to keep.
    if (!isOurs(symbol)) return [];
    const isType = symbol.flags & ts.SymbolFlags.Type;
    const type = isType
      ? this.#checker.getDeclaredTypeOfSymbol(symbol)
      : this.#checker.getTypeOfSymbol(symbol);
    const isObject = type.isIntersection() || type.flags & ts.TypeFlags.Object;
    const members = isObject ? type.getProperties().filter(isPublic) : [];
    if (members.length === 0 || this.#checker.isArrayLikeType(type)) {
      return this.#alternatives(type, aliasFormat).map((text) => `: ${text}`);
    }
    return members.flatMap((member) => {
      const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
      return this.#alternatives(this.#checker.getTypeOfSymbol(member))
        .filter((text) => !mark || text !== 'undefined')
        .map((text) => `.${member.name}${mark}: ${text}`);
    });
  }

  #symbol(name: string): ts.Symbol {
    return this.#symbols.get(name) as ts.Symbol;
  }

  /** A union is taken apart, so that one more keyword is an addition rather than a change. */
  #alternatives(type: ts.Type, flags = format): string[] {
    const texts = (type.isUnion() ? type.types : [type]).map((each) =>
      each.flags & ts.TypeFlags.BooleanLiteral
        ? 'boolean'
        : this.#checker.typeToString(each, undefined, flags),
    );
    return [...new Set(texts)];
  }
}

function isOurs({ declarations = [] }: ts.Symbol): boolean {
  return !declarations.some((node) => node.getSourceFile().fileName.includes('node_modules'));
}

function isPublic(member: ts.Symbol): boolean {
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  return (
    isOurs(member) &&
    !member.name.startsWith('#') &&
    !member.getJsDocTags().some(({ name }) => name === 'internal') &&
    !member.declarations?.some((node) => ts.getCombinedModifierFlags(node) & hidden)
  );
}
