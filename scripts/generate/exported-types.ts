import ts from 'typescript';

export const format: ts.TypeFormatFlags =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
export const aliasFormat: ts.TypeFormatFlags = format | ts.TypeFormatFlags.InTypeAlias;

/** Reads what the package's entries export, as the compiler sees it. */
export class ExportedTypes {
  readonly checker: ts.TypeChecker;
  readonly #symbols = new Map<string, ts.Symbol>();
  readonly #namesByFile = new Map<string, string[]>();

  /**
   * @param files Where two export the same name, the first one's counts.
   * @param namesOnly More files, which only `namesIn()` knows.
   */
  constructor(files: string[], namesOnly: string[] = []) {
    const { config } = ts.readConfigFile('tsconfig.json', (file) => ts.sys.readFile(file)) as {
      config: unknown;
    };
    const program = ts.createProgram(
      [...files, ...namesOnly],
      ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
    );
    const checker = (this.checker = program.getTypeChecker());
    for (const file of [...files, ...namesOnly]) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile);
      const symbols = checker.getExportsOfModule(module as ts.Symbol);
      this.#namesByFile.set(
        file,
        symbols.map(({ name }) => name),
      );
      if (namesOnly.includes(file)) continue;
      for (const symbol of symbols.filter(({ name }) => !this.#symbols.has(name))) {
        const isAlias = symbol.flags & ts.SymbolFlags.Alias;
        this.#symbols.set(symbol.name, isAlias ? checker.getAliasedSymbol(symbol) : symbol);
      }
    }
  }

  namesIn(file: string): string[] {
    return this.#namesByFile.get(file) ?? [];
  }

  get names(): string[] {
    return [...this.#symbols.keys()];
  }

  symbolOf(name: string): ts.Symbol {
    return this.#symbols.get(name) as ts.Symbol;
  }

  /** What a class, an interface or an alias declares, or else the type of a value. */
  typeOf(symbol: ts.Symbol): ts.Type {
    return symbol.flags & ts.SymbolFlags.Type
      ? this.checker.getDeclaredTypeOfSymbol(symbol)
      : this.checker.getTypeOfSymbol(symbol);
  }

  /** The public members of a class, an interface or an object, with those that it inherits. */
  membersOf(symbol: ts.Symbol): ts.Symbol[] {
    const type = this.typeOf(symbol);
    const isObject = type.isIntersection() || type.flags & ts.TypeFlags.Object;
    if (!isObject || this.checker.isArrayLikeType(type)) return [];
    return type.getProperties().filter(isPublic);
  }

  /** Whether an export is there at run time. */
  isValue(name: string): boolean {
    return !!(this.symbolOf(name).flags & ts.SymbolFlags.Value);
  }

  /** The type of a class's member, in its alternatives. */
  memberOf(className: string, member: string): string[] {
    const owner = this.checker.getDeclaredTypeOfSymbol(this.symbolOf(className));
    return this.#alternatives(this.checker.getTypeOfSymbol(owner.getProperty(member) as ts.Symbol));
  }

  /** What an export consists of: its members or its alternatives, each to follow its name. */
  partsOf(name: string): string[] {
    const symbol = this.symbolOf(name);
    // Another package's types are that package's to keep.
    if (!isOurs(symbol)) return [];
    const members = this.membersOf(symbol);
    if (members.length === 0) {
      return this.#alternatives(this.typeOf(symbol), aliasFormat).map((text) => `: ${text}`);
    }
    return members.flatMap((member) => {
      const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
      return this.#alternatives(this.checker.getTypeOfSymbol(member)).map(
        (text) => `.${member.name}${mark}: ${text}`,
      );
    });
  }

  /** The exported classes that an exported class descends from, as `instanceof` finds them. */
  ancestorsOf(name: string): string[] {
    const symbol = this.symbolOf(name);
    if (!(symbol.flags & ts.SymbolFlags.Class)) return [];
    const ancestors = this.#baseClasses(this.checker.getDeclaredTypeOfSymbol(symbol));
    return this.names.filter((each) => ancestors.includes(this.symbolOf(each)));
  }

  #baseClasses(type: ts.Type): ts.Symbol[] {
    const declared = this.checker.getDeclaredTypeOfSymbol(type.symbol);
    return (declared.getBaseTypes() ?? [])
      .flatMap((base) => (base.isIntersection() ? base.types : [base]))
      .flatMap((base) => [base.symbol, ...this.#baseClasses(base)]);
  }

  /** Each keyword stands apart, so that one more is an addition. Any other widening is a change. */
  #alternatives(type: ts.Type, flags = format): string[] {
    const texts = (type.isUnion() ? type.types : [type]).map((each) =>
      each.flags & ts.TypeFlags.BooleanLiteral
        ? 'boolean'
        : this.checker.typeToString(each, undefined, flags),
    );
    const isKeyword = (text: string): boolean => /^'[^']*'$/.test(text);
    const whole = new Set(texts.map((text) => (isKeyword(text) ? 'keyword' : text)));
    return [[...whole].sort().join(' | '), ...texts.filter(isKeyword)];
  }
}

export function isOurs({ declarations = [] }: ts.Symbol): boolean {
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
