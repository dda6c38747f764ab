import CodeBlockWriter from 'code-block-writer';
import { unique } from '../collections.js';
import type { ModuleFormat } from '../config/project.js';
import { isUsableName } from '../model/names.js';
import { MARKER, type Module } from './layout.js';
import { printNames, quote } from './literal.js';

const RUNTIME = 'relay-lookup-runtime';
const HEADER = `${MARKER}. Do not edit: change the declarations and run it again.`;

export interface Constant {
  readonly name: string;
  readonly value: string;
  /** One of the runtime's types, with its arguments. */
  readonly type?: string;
  readonly doc?: string;
  readonly isPrivate?: boolean;
}

interface Property {
  readonly name: string;
  readonly type: string;
  readonly doc?: string;
}

/** Writes one module, from top to bottom, in the project's language and module system. */
export class ModuleBuilder {
  private readonly writer = new CodeBlockWriter({ indentNumberOfSpaces: 2 });
  private readonly exported: string[] = [];
  /** By local name, the module and the export that it stands for. */
  private readonly imported = new Map<string, string>();
  private readonly isTypeScript: boolean;

  constructor(private readonly format: ModuleFormat) {
    this.isTypeScript = format.language === 'typescript';
    this.writer.writeLine(HEADER).blankLine();
    if (!format.isESM) this.writer.writeLine("'use strict';").blankLine();
  }

  importRuntime(names: readonly string[]): void {
    for (const name of names) this.imported.set(name, RUNTIME);
    if (names.length) this.addImport(unique(names).sort().join(', '), RUNTIME);
  }

  /** Imports from the user's code, and gives a local name that is free and not `taken`. */
  importForeign(name: string, from: string, taken: readonly string[]): string {
    const origin = `${from}#${name}`;
    const isFree = (local: string): boolean =>
      isUsableName(local) &&
      !taken.includes(local) &&
      (this.imported.get(local) ?? origin) === origin;
    let local = name;
    for (let n = 1; !isFree(local); n++) local = `normalize${n}`;
    if (!this.imported.has(local)) {
      const rename = this.format.isESM ? ' as ' : ': ';
      this.addImport(local === name ? name : name + rename + local, from);
      this.imported.set(local, origin);
    }
    return local;
  }

  importRuntimeType(name: string): void {
    this.writer.conditionalWriteLine(
      this.isTypeScript,
      `import type { ${name} } from ${quote(RUNTIME)};`,
    );
  }

  importSibling(name: string, path: string): void {
    this.addImport(name, path + this.format.importExtension);
  }

  /** Exports names that were imported. */
  reexport(names: readonly string[]): void {
    this.exported.push(...names);
    if (this.format.isESM && names.length) this.writeNames('export ', names);
  }

  reexportType(name: string, path: string): void {
    const from = quote(path + this.format.importExtension);
    this.writer.conditionalWriteLine(this.isTypeScript, `export type { ${name} } from ${from};`);
  }

  exportInterface(name: string, properties: readonly Property[]): void {
    const writer = this.writer.blankLineIfLastNot();
    if (this.isTypeScript) {
      writer.write(`export interface ${name}`).block(() => {
        for (const { name, type, doc } of properties) {
          writer.conditionalWriteLine(!!doc, `/** ${doc} */`);
          writer.writeLine(`readonly ${name}: ${type};`);
        }
      });
      return;
    }
    writer.writeLine('/**').writeLine(` * @typedef {object} ${name}`);
    for (const { name, type, doc = '' } of properties) {
      writer.writeLine(` * ${asCommentText(`@property {${type}} ${name} ${doc}`)}`);
    }
    writer.writeLine(' */');
  }

  addConstant({ name, value, type, doc, isPrivate }: Constant): void {
    if (!isPrivate) this.exported.push(name);
    const keyword = this.format.isESM && !isPrivate ? 'export const' : 'const';
    this.writer
      .blankLineIfLastNot()
      .conditionalWriteLine(!!doc, `/** ${doc} */`)
      .conditionalWriteLine(
        !!type && !this.isTypeScript,
        `/** @type {import(${quote(RUNTIME)}).${type}} */`,
      )
      .writeLine(`${keyword} ${name}${type && this.isTypeScript ? `: ${type}` : ''} = ${value};`);
  }

  finish(stem: string): Module {
    if (!this.format.isESM) this.writeNames('module.exports = ', this.exported);
    return { path: `${stem}.${this.isTypeScript ? 'ts' : 'js'}`, text: this.writer.toString() };
  }

  private addImport(name: string, from: string): void {
    this.writer.writeLine(
      this.format.isESM
        ? `import { ${name} } from ${quote(from)};`
        : `const { ${name} } = require(${quote(from)});`,
    );
  }

  /** A statement that ends in a list of names in braces. */
  private writeNames(start: string, names: readonly string[]): void {
    const list = printNames(names, start.length + 2).slice(1, -1);
    const padding = list.includes('\n') ? '' : ' ';
    this.writer.blankLineIfLastNot().writeLine(`${start}{${padding}${list}${padding}};`);
  }
}

function asCommentText(text: string): string {
  return text.replace(/\s+/g, ' ').replaceAll('*/', '*\\/').trim();
}
