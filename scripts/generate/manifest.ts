import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import type {
  Attribute,
  ClassField,
  ClassMember,
  CustomElementDeclaration,
  JavaScriptModule,
  Package,
} from 'custom-elements-manifest';
import type { TypedDeclaration } from '../../src/core/property.js';
import type { SuruElement } from '../../src/core/suru-element.js';
import '../../src/index.js';

/** Every file that may hold a class which an element extends. */
const classFiles = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((file) => `src/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.ts') && / class \w+ extends /.test(readFileSync(file, 'utf8')))
  .sort();

const abstractClassFiles = new Map(
  classFiles.map((file) => [/abstract class (\w+)/.exec(readFileSync(file, 'utf8'))?.[1], file]),
);

function classFile(name: string): string {
  return `src/elements/${name}/${name}.ts`;
}

function analyse(files: string[]): JavaScriptModule[] {
  const modules = files.map((file) =>
    ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true),
  );
  return create({ modules }).modules;
}

/** Public members have documentation; Lit's and the browser's callbacks do not. */
function isPublic(member: ClassMember): boolean {
  const hidden = member.privacy === 'private' || member.privacy === 'protected';
  return !hidden && !member.static && !member.name.startsWith('#') && !!member.description;
}

/** The analyzer does not know our decorator, so ask the running class about its properties. */
function withAttribute(field: ClassField, element: typeof SuruElement): [ClassField, Attribute?] {
  const options = element.elementProperties.get(field.name) as TypedDeclaration | undefined;
  if (!options) return [field];
  const { keywords, reflect } = options.propertyType;
  const optional = field.default === 'undefined' ? ['undefined'] : [];
  const type = keywords
    ? { text: [...keywords.map((word) => `'${word}'`), ...optional].join(' | ') }
    : field.type;
  const { name, description } = field;
  return [
    { ...field, type, attribute: options.attribute, reflects: reflect } as ClassField,
    { name: options.attribute, fieldName: name, description, type, default: field.default },
  ];
}

/** The abstract bases of a class, each analysed alone. */
function abstractBasesOf(element: object): CustomElementDeclaration[] {
  const base = Object.getPrototypeOf(element) as { name: string } | null;
  if (!base) return [];
  const file = abstractClassFiles.get(base.name);
  const declared = file ? analyse([file]).flatMap((module) => module.declarations ?? []) : [];
  const own = declared.filter(({ name }) => name === base.name) as CustomElementDeclaration[];
  return [...own, ...abstractBasesOf(base)];
}

function elementModule(name: string, analysed: JavaScriptModule[]): JavaScriptModule {
  const tagName = `u-${name}`;
  const element = customElements.get(tagName) as typeof SuruElement | undefined;
  if (!element) throw new Error(`src/index.ts does not register <${tagName}>.`);
  const declarationIn = (modules: JavaScriptModule[]): CustomElementDeclaration =>
    modules
      .flatMap((module) => module.declarations ?? [])
      .find((declaration) => declaration.name === element.name) as CustomElementDeclaration;
  const found = declarationIn(analysed);
  // Members are inherited, but not the slots and parts of another element.
  const own = declarationIn(analyse([classFile(name)]));
  const classes = [own, ...abstractBasesOf(element)];
  const listed = <Entry>(entries: Entry[]): Entry[] | undefined =>
    entries.length > 0 ? entries : undefined;
  const slots = listed(classes.flatMap((each) => each.slots ?? []));
  const cssParts = listed(classes.flatMap((each) => each.cssParts ?? []));
  const { cssProperties } = own;

  const members = (found.members ?? [])
    .filter(isPublic)
    .map((member): [ClassMember, Attribute?] => {
      const own = { ...member, inheritedFrom: undefined };
      return own.kind === 'field' ? withAttribute(own, element) : [own];
    });

  const path = `dist/elements/${name}/define.js`;
  const reference = { name: element.name, module: path };
  const declaration: CustomElementDeclaration = {
    kind: 'class',
    name: element.name,
    customElement: true,
    tagName,
    description: found.description,
    members: members.map(([member]) => member),
    attributes: members.flatMap(([, attribute]) => attribute ?? []),
    slots,
    cssParts,
    cssProperties,
    events: found.events?.map((event) => ({ ...event, inheritedFrom: undefined })),
  };
  return {
    kind: 'javascript-module',
    path,
    declarations: [declaration],
    exports: [
      { kind: 'js', name: element.name, declaration: reference },
      { kind: 'custom-element-definition', name: tagName, declaration: reference },
    ],
  };
}

/** The Custom Elements Manifest: the public API of each element, and nothing else. */
export function manifest(): Package {
  const names = readdirSync('src/elements').sort();

  const analysed = analyse(classFiles);
  return { schemaVersion: '1.0.0', modules: names.map((name) => elementModule(name, analysed)) };
}
