import ts from 'typescript';
import { aliasFormat, format, isOurs, type ExportedTypes } from '../exported-types.js';
import { code } from './markdown.js';

const printer = ts.createPrinter({ removeComments: true });
const litCallback = /^host(Connected|Disconnected|Updated?)$/;
const namedType = ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias;

function nameAndDefault({ name, questionToken, initializer }: ts.ParameterDeclaration): string {
  const shown = ts.isIdentifier(name) ? name.text : 'options';
  return questionToken || initializer ? `${shown}?` : shown;
}

/** Writes declarations as a reader should see them, and keeps each type that they name. */
export class TypePrinter {
  /** Our interfaces and type aliases that are exported or have been mentioned, by name. */
  readonly namedTypes = new Map<string, ts.Symbol>();
  readonly #types: ExportedTypes;
  readonly #checker: ts.TypeChecker;
  readonly #exportedNames: Map<ts.Symbol, string>;

  constructor(types: ExportedTypes) {
    this.#types = types;
    this.#checker = types.checker;
    this.#exportedNames = new Map(types.names.map((name) => [types.symbolOf(name), name]));
    for (const symbol of this.#exportedNames.keys()) this.#mention(symbol);
  }

  description(symbol: ts.Symbol): string {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.#checker));
  }

  /** The members that a reader may use, which leaves out those that only Lit calls. */
  members(symbol: ts.Symbol): ts.Symbol[] {
    return this.#types.membersOf(symbol).filter(({ name }) => !litCallback.test(name));
  }

  /** Each way to call a function or a method, as `name(a: A): B`. Anything else has none. */
  signatures(symbol: ts.Symbol, name = symbol.name): string[] {
    const declarations = (symbol.declarations ?? []).filter(ts.isFunctionLike);
    const callable = declarations.filter((node) => !ts.isAccessor(node));
    // The last of several overloads is the implementation, which callers cannot see.
    const visible = callable.length > 1 ? callable.filter((node) => !hasBody(node)) : callable;
    return visible.map((node) => {
      const result = node.type ? `: ${this.#print(node.type)}` : '';
      return `${name}${this.#parameters(node)}${result}`;
    });
  }

  /** How to make an instance of a class. */
  constructorOf(symbol: ts.Symbol, name: string): string {
    const [signature] = this.#checker.getTypeOfSymbol(symbol).getConstructSignatures();
    const declaration = signature?.getDeclaration();
    return `new ${name}${declaration ? this.#parameters(declaration) : '()'}`;
  }

  /** The type of a field or a constant, or what an alias stands for. */
  typeText(symbol: ts.Symbol): string {
    const { type } = (symbol.declarations?.[0] ?? {}) as { type?: ts.TypeNode };
    const isAlias = symbol.flags & ts.SymbolFlags.TypeAlias;
    // A reader cannot look up the value behind a `typeof`, so the compiler spells that out.
    if (type && !type.getText().includes('typeof')) return this.#print(type);
    const flags = isAlias ? aliasFormat : format;
    return this.#checker.typeToString(this.#types.typeOf(symbol), undefined, flags);
  }

  /** The named types that some text mentions. */
  typesIn(text: string): string[] {
    const words = new Set(text.match(/\b[A-Z]\w+/g));
    return [...words].filter((word) => this.namedTypes.has(word)).sort();
  }

  /** A sentence of links to the types that these texts mention, if there are any. */
  links(texts: (string | undefined)[], page: string, except: string[] = []): string {
    const links = this.typesIn(texts.join(' '))
      .filter((name) => !except.includes(name))
      .map((name) => `[${code(name)}](${page}#${name.toLowerCase()})`);
    return links.length > 0 ? `Types: ${links.join(', ')}.` : '';
  }

  #parameters({ parameters, typeParameters }: ts.SignatureDeclaration): string {
    const list = parameters.map((parameter) => {
      const type = parameter.type
        ? this.#print(parameter.type)
        : this.#checker.typeToString(this.#checker.getTypeAtLocation(parameter), undefined, format);
      return `${parameter.dotDotDotToken ? '...' : ''}${nameAndDefault(parameter)}: ${type}`;
    });
    const generics = typeParameters?.map((node) => this.#print(node)).join(', ');
    return `${generics ? `<${generics}>` : ''}(${list.join(', ')})`;
  }

  /** Source text on one line, with each of our types under the name that it is exported by. */
  #print(node: ts.Node): string {
    let text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    const rename = (child: ts.Node): void => {
      const symbol = ts.isTypeReferenceNode(child) && this.#resolve(child.typeName);
      if (symbol) {
        const written = new RegExp(`\\b${child.typeName.getText()}\\b`, 'g');
        text = text.replace(written, (name) => this.#mention(symbol) ?? name);
      }
      child.forEachChild(rename);
    };
    rename(node);
    return text.replace(/\s+/g, ' ').replaceAll('; }', ' }');
  }

  #resolve(name: ts.Node): ts.Symbol | undefined {
    const symbol = this.#checker.getSymbolAtLocation(name);
    const isImported = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return isImported ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  /** Gives the public name of one of our types, and keeps the type for the page of types. */
  #mention(symbol: ts.Symbol): string | undefined {
    if (!isOurs(symbol)) return undefined;
    const name = this.#exportedNames.get(symbol) ?? symbol.name;
    if (!(symbol.flags & namedType)) return name;
    if ((this.namedTypes.get(name) ?? symbol) !== symbol) {
      throw new Error(`Two types in the public API are called ${name}. Rename one.`);
    }
    this.namedTypes.set(name, symbol);
    return name;
  }
}

function hasBody(node: ts.SignatureDeclaration): boolean {
  return 'body' in node && node.body !== undefined;
}
