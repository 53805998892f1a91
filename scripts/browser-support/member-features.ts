// Turns what TypeScript knows of a member or a global into its name in MDN's data.
import ts from 'typescript';
import { isKnown } from './compat-data.js';

function dashed(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The name of the interface, namespace or global variable in which something is declared. */
function ownerOf({ parent }: ts.Node): string | undefined {
  const owner = ts.findAncestor(
    parent,
    (node) =>
      ts.isInterfaceDeclaration(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isVariableDeclaration(node),
  ) as ts.NamedDeclaration | undefined;
  const name = owner?.name?.getText();
  return name === 'global' ? undefined : name;
}

/** TypeScript's names for types that the data knows by another. */
function dataName(owner: string): string {
  if (owner.includes('Iterator')) return 'Iterator';
  return owner.replace(/^Readonly|Constructor$/g, '');
}

function placesOf(owner: string, member: string): string[] {
  if (/^CSSStyle(Declaration|Properties)/.test(owner)) {
    return [`api.CSSStyleDeclaration.${member}`, `css.properties.${dashed(member)}`];
  }
  const name = dataName(owner);
  const event = member.startsWith('on') ? [`api.${owner}.${member.slice(2)}_event`] : [];
  return [
    `api.${owner}.${member}`,
    `api.${owner}.${member}_static`,
    ...event,
    `javascript.builtins.${name}.${member}`,
    `javascript.builtins.Intl.${name}.${member}`,
    ...(/\dArray$/.test(name) ? [`javascript.builtins.TypedArray.${member}`] : []),
  ];
}

function placesOfGlobal(name: string): string[] {
  return [`api.${name}`, `api.Window.${name}`, `javascript.builtins.${name}`];
}

export class MemberFeatures {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;

  constructor(program: ts.Program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  /** The feature that `receiver.name` is, if it belongs to the platform. */
  ofMember(receiver: ts.Type, name: string): string[] {
    const type = this.#checker.getNonNullableType(receiver);
    if (type.isUnion()) return type.types.flatMap((each) => this.ofMember(each, name));
    const apparent = this.#checker.getApparentType(type);
    return this.ofSymbol(apparent.getProperty(name), this.interfacesOf(apparent));
  }

  /** The data has a mixin's members under each interface that takes them, hence `interfaces`. */
  ofSymbol(symbol: ts.Symbol | undefined, interfaces: string[] = []): string[] {
    const declaration = symbol?.declarations?.find((each) => this.#isOfPlatform(each));
    if (!symbol || !declaration) return [];
    const owner = ownerOf(declaration);
    const places = [
      ...(owner ? [owner, ...interfaces].flatMap((each) => placesOf(each, symbol.name)) : []),
      ...(!owner || interfaces.includes('Window') ? placesOfGlobal(symbol.name) : []),
    ];
    return places.filter(isKnown).slice(0, 1);
  }

  /** The names of a type and of all that it extends, nearest first. */
  interfacesOf(type: ts.Type): string[] {
    if (type.isUnionOrIntersection()) return type.types.flatMap((each) => this.interfacesOf(each));
    // `Partial<Element>` and its kin have no base types.
    const [wrapped] = type.aliasTypeArguments ?? [];
    if (wrapped) return this.interfacesOf(wrapped);
    const symbol = this.#checker.getApparentType(type).getSymbol();
    if (!symbol) return [];
    const bases = this.#checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
    return [symbol.name, ...bases.flatMap((base) => this.interfacesOf(base))];
  }

  /** What is too new for TypeScript's own files is declared in a `declare global` block. */
  #isOfPlatform(declaration: ts.Declaration): boolean {
    return (
      this.#program.isSourceFileDefaultLibrary(declaration.getSourceFile()) ||
      !!ts.findAncestor(declaration, (node) => !!(node.flags & ts.NodeFlags.GlobalAugmentation))
    );
  }
}
