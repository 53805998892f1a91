import ts from 'typescript';
import { featuresUnder, isKnown, namesUnder } from './compat-data.js';
import { cssUses, declarationFeatures } from './css-uses.js';
import { MemberFeatures } from './member-features.js';
import type { Use } from './use.js';

type Text = ts.StringLiteralLike | ts.TemplateExpression;

const eventTargets = ['Element', 'HTMLElement', 'Document', 'Window'];

/** A larger union, such as that of every event's name, says nothing about what the code uses. */
const mostChoices = 30;

function isText(node: ts.Node): node is Text {
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

function isOnlyAType(node: ts.Node): boolean {
  if (ts.isExpressionWithTypeArguments(node)) return false;
  return ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node);
}

function eventFeatures(type: string, interfaces: readonly string[]): string[] {
  return interfaces
    .map((name) => `api.${name}.${type}_event`)
    .filter(isKnown)
    .slice(0, 1);
}

/** The data names an option in several ways, such as `options_source_parameter` and `source_option`. */
function optionFeatures(method: string, option: string): string[] {
  const pattern = new RegExp(`[._]${option}(_parameter|_option)?$`);
  return featuresUnder(method).filter((feature) => pattern.test(feature));
}

/** Finds the members, globals, options, events and CSS that TypeScript files use. */
export class ScriptUses {
  readonly #checker: ts.TypeChecker;
  readonly #members: MemberFeatures;
  readonly #suspects: ReadonlySet<string>;

  /** @param suspects The only names to look up, since asking for a type is slow. */
  constructor(program: ts.Program, suspects: ReadonlySet<string>) {
    this.#suspects = suspects;
    this.#checker = program.getTypeChecker();
    this.#members = new MemberFeatures(program);
  }

  in(file: ts.SourceFile): Use[] {
    const uses: Use[] = [];
    const visit = (node: ts.Node): void => {
      if (isOnlyAType(node)) return;
      for (const feature of this.#featuresOf(node)) uses.push({ feature, offset: node.getStart() });
      if (isText(node)) uses.push(...this.#usesInText(node));
      node.forEachChild(visit);
    };
    visit(file);
    return uses;
  }

  #featuresOf(node: ts.Node): string[] {
    if (ts.isPropertyAccessExpression(node)) return this.#access(node.expression, [node.name.text]);
    if (ts.isElementAccessExpression(node)) {
      return this.#access(node.expression, this.#stringsOf(node.argumentExpression));
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      return this.#access(node.parent, [(node.propertyName ?? node.name).getText()]);
    }
    if (ts.isIdentifier(node)) return this.#global(node);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.#call(node);
    if (ts.isArrayLiteralExpression(node)) return this.#declaration(node.elements);
    if (ts.isBinaryExpression(node)) return this.#styleAssignment(node);
    return [];
  }

  #access(receiver: ts.Node, names: readonly string[]): string[] {
    if (!names.some((name) => this.#suspects.has(name))) return [];
    const type = this.#checker.getTypeAtLocation(receiver);
    return names.flatMap((name) => this.#members.ofMember(type, name));
  }

  #global(node: ts.Identifier): string[] {
    if (!this.#suspects.has(node.text)) return [];
    const isMemberName = (node.parent as ts.NamedDeclaration).name === node;
    if (isMemberName || ts.isBindingElement(node.parent)) return [];
    return this.#members.ofSymbol(this.#checker.getSymbolAtLocation(node));
  }

  #call({ expression, arguments: given, kind }: ts.CallExpression | ts.NewExpression): string[] {
    const [first] = given ?? [];
    if (!given || !first) return [];
    if (ts.isPropertyAccessExpression(expression)) {
      if (expression.name.text === 'setProperty') return this.#declaration(given);
      if (expression.name.text === 'addEventListener') {
        const target = this.#checker.getTypeAtLocation(expression.expression);
        const interfaces = [...this.#members.interfacesOf(target), ...eventTargets];
        return this.#stringsOf(first).flatMap((type) => eventFeatures(type, interfaces));
      }
    }
    if (!given.some((each) => ts.isObjectLiteralExpression(each) || ts.isIdentifier(each)))
      return [];
    // A constructor is listed under its class, by the same name.
    const methods = this.#featuresOf(expression).map((feature) =>
      kind === ts.SyntaxKind.NewExpression ? feature.replace(/\.\w+$/, '$&$&') : feature,
    );
    return methods
      .filter((method) => namesUnder(method).length > 0)
      .flatMap((method) =>
        given.flatMap((each) => this.#optionsIn(each)).flatMap((it) => optionFeatures(method, it)),
      );
  }

  #optionsIn(argument: ts.Expression): string[] {
    const type = this.#checker.getTypeAtLocation(argument);
    const isLiteral = (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral;
    return isLiteral ? type.getProperties().map(({ name }) => name) : [];
  }

  /** For `['display', 'grid']` and `setProperty('display', 'grid')`. */
  #declaration([property, value, ...rest]: readonly ts.Expression[]): string[] {
    if (!property || !value || rest.length > 1) return [];
    if (!ts.isStringLiteralLike(property) || !isKnown(`css.properties.${property.text}`)) return [];
    return declarationFeatures(property.text, this.#stringsOf(value).join(' '));
  }

  #styleAssignment({ left, operatorToken, right }: ts.BinaryExpression): string[] {
    if (operatorToken.kind !== ts.SyntaxKind.EqualsToken) return [];
    return this.#featuresOf(left).flatMap((feature) => {
      const [, property] = /^css\.properties\.(.*)/.exec(feature) ?? [];
      return property ? declarationFeatures(property, this.#stringsOf(right).join(' ')) : [];
    });
  }

  #usesInText(node: Text): Use[] {
    const start = node.getStart() + 1;
    let text = node.getText().slice(1, -1);
    // Spaces take the place of each expression, so that offsets hold. Its own strings are visited too.
    for (const { expression, literal } of ts.isTemplateExpression(node) ? node.templateSpans : []) {
      const [from, to] = [expression.pos - 2 - start, literal.getStart() + 1 - start];
      text = text.slice(0, from) + ' '.repeat(to - from) + text.slice(to);
    }
    const isMarkup =
      ts.isTaggedTemplateExpression(node.parent) && node.parent.tag.getText() === 'html';
    const uses = isMarkup ? markupUses(text) : cssUses(text);
    return uses.map(({ feature, offset }) => ({ feature, offset: start + offset }));
  }

  /** The strings that an expression can be, if its type says. */
  #stringsOf(node: ts.Expression): string[] {
    if (ts.isStringLiteralLike(node)) return [node.text];
    const type = this.#checker.getTypeAtLocation(node);
    const types = type.isUnion() ? type.types : [type];
    if (types.length > mostChoices) return [];
    return types.flatMap((each) => (each.isStringLiteral() ? each.value : []));
  }
}

/** The tags, attributes and events in a Lit template. */
function markupUses(text: string): Use[] {
  return [...text.matchAll(/<([a-z][\w-]*)([^>]*)/g)].flatMap(
    ({ 1: tag = '', 2: rest = '', index }) => {
      const attributes = [...rest.matchAll(/\s([@?.]?)([\w-]+)(?:="([^"]*)")?/g)];
      const features = attributes.flatMap(([, sign, name = '', value]) => {
        if (sign === '@') return eventFeatures(name, eventTargets);
        if (sign === '.') return [];
        const places = [`html.elements.${tag}.${name}`, `html.global_attributes.${name}`];
        return places.flatMap((place) => (value ? [place, `${place}.${value}`] : place));
      });
      return [`html.elements.${tag}`, ...features].map((feature) => ({ feature, offset: index }));
    },
  );
}
