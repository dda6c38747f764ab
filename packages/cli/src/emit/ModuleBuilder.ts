import {
  StructureKind,
  type CodeBlockWriter,
  type Project,
  type StatementStructures,
  type WriterFunction,
} from 'ts-morph';
import type { ModuleFormat } from '../config/project.js';
import { MARKER, type Module } from './layout.js';
import { printLiteral, quote, Reference } from './literal.js';

const RUNTIME = 'relay-lookup-runtime';
const HEADER = `${MARKER}. Do not edit: change the declarations and run it again.`;

type Statement = StatementStructures | WriterFunction | string;

export interface Constant {
  readonly name: string;
  readonly value: string;
  /** One of the runtime's types, with its arguments. */
  readonly type?: string;
  readonly doc?: string;
  readonly isPrivate?: boolean;
}

export interface Property {
  readonly name: string;
  readonly type: string;
  readonly doc?: string;
}

/** Writes one module in the project's language and module system. */
export class ModuleBuilder {
  private readonly imports: Statement[] = [];
  private readonly body: Statement[] = [];
  private readonly exported: string[] = [];
  private readonly isTypeScript: boolean;

  constructor(
    private readonly project: Project,
    private readonly format: ModuleFormat,
  ) {
    this.isTypeScript = format.language === 'typescript';
  }

  importRuntime(name: string): void {
    this.addImport(name, RUNTIME);
  }

  importRuntimeType(name: string): void {
    if (!this.isTypeScript) return;
    this.imports.push({
      kind: StructureKind.ImportDeclaration,
      isTypeOnly: true,
      namedImports: [name],
      moduleSpecifier: RUNTIME,
    });
  }

  importSibling(name: string, path: string): void {
    this.addImport(name, path + this.format.importExtension);
  }

  /** Exports a name that was imported. */
  reexport(names: readonly string[]): void {
    this.exported.push(...names);
    if (this.format.isESM && names.length)
      this.body.push(blankLine, `export ${printNames(names, 'export '.length)};`);
  }

  reexportType(name: string, path: string): void {
    if (!this.isTypeScript) return;
    const moduleSpecifier = path + this.format.importExtension;
    this.body.push({
      kind: StructureKind.ExportDeclaration,
      isTypeOnly: true,
      namedExports: [name],
      moduleSpecifier,
    });
  }

  exportInterface(name: string, properties: readonly Property[]): void {
    const typedef = [
      `@typedef {object} ${name}`,
      ...properties.map((each) => `@property {${each.type}} ${each.name} ${each.doc ?? ''}`.trim()),
    ];
    this.body.push(
      blankLine,
      this.isTypeScript
        ? {
            kind: StructureKind.Interface,
            isExported: true,
            name,
            properties: properties.map(({ name, type, doc }) => ({
              name,
              type,
              isReadonly: true,
              docs: doc ? [doc] : [],
            })),
          }
        : ['/**', ...typedef.map((line) => ` * ${asCommentText(line)}`), ' */'].join('\n'),
    );
  }

  addConstant({ name, value, type, doc, isPrivate }: Constant): void {
    if (!isPrivate) this.exported.push(name);
    const typeTag =
      type && !this.isTypeScript ? `@type {import(${quote(RUNTIME)}).${type}}` : undefined;
    const keyword = this.format.isESM && !isPrivate ? 'export const' : 'const';
    const annotation = type && this.isTypeScript ? `: ${type}` : '';
    // As text, because ts-morph gives an initializer of several lines a hanging indent.
    this.body.push(
      blankLine,
      ...[doc, typeTag].flatMap((line) => (line ? `/** ${line} */` : [])),
      `${keyword} ${name}${annotation} = ${value};`,
    );
  }

  finish(stem: string): Module {
    const { isESM } = this.format;
    const path = `${stem}.${this.isTypeScript ? 'ts' : 'js'}`;
    const footer = isESM
      ? []
      : [blankLine, `module.exports = ${printNames(this.exported, 'module.exports = '.length)};`];
    const statements = [
      HEADER,
      blankLine,
      ...(isESM ? [] : ["'use strict';", blankLine]),
      ...this.imports,
      ...this.body,
      ...footer,
    ];
    const file = this.project.createSourceFile(path, { statements });
    return { path, text: `${file.getFullText().trimEnd()}\n` };
  }

  private addImport(name: string, moduleSpecifier: string): void {
    this.imports.push(
      this.format.isESM
        ? { kind: StructureKind.ImportDeclaration, namedImports: [name], moduleSpecifier }
        : `const { ${name} } = require(${quote(moduleSpecifier)});`,
    );
  }
}

function blankLine(writer: CodeBlockWriter): void {
  writer.blankLineIfLastNot();
}

/** A list of names in braces. */
function printNames(names: readonly string[], column: number): string {
  const list = printLiteral(
    names.map((name) => new Reference(name)),
    column + 2,
  );
  return list.includes('\n') ? `{${list.slice(1, -1)}}` : `{ ${list.slice(1, -1)} }`;
}

function asCommentText(text: string): string {
  return text.replace(/\s+/g, ' ').replaceAll('*/', '*\\/');
}
