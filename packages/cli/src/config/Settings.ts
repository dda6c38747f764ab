import path from 'node:path';
import { fail } from '../diagnostics/diagnostic.js';
import { locate, type TextFile } from '../diagnostics/locate.js';

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object of a config file, whose members are checked as they are read. Null counts as absent. */
export class Settings {
  constructor(
    readonly file: TextFile,
    readonly values: Readonly<Record<string, unknown>>,
    private readonly prefix = '',
  ) {}

  get directory(): string {
    return path.dirname(this.file.name);
  }

  keys(): string[] {
    return Object.keys(this.values);
  }

  has(key: string): boolean {
    return this.values[key] != null;
  }

  isObject(key: string): boolean {
    return isObject(this.values[key]);
  }

  string(key: string): string | undefined {
    const value = this.values[key] ?? undefined;
    if (value === undefined) return undefined;
    return typeof value === 'string' ? this.decoded(key, value) : this.reject(key, 'a string');
  }

  requiredString(key: string): string {
    return this.string(key) ?? this.reject(key, 'a string');
  }

  boolean(key: string): boolean | undefined {
    const value = this.values[key] ?? undefined;
    return value === undefined || typeof value === 'boolean'
      ? value
      : this.reject(key, 'true or false');
  }

  /** A lone string counts as a list of one. */
  strings(key: string): string[] {
    const values: unknown[] = [this.values[key] ?? []].flat();
    return values.every((value) => typeof value === 'string')
      ? values.map((value) => this.decoded(key, value))
      : this.reject(key, 'a list of strings');
  }

  object(key: string): Settings {
    const value = this.values[key] ?? {};
    return isObject(value)
      ? new Settings(this.file, value, `${this.prefix}${key}.`)
      : this.reject(key, 'an object');
  }

  reject(key: string, expected: string): never {
    const { body } = this.file;
    const quoted = body.indexOf(`"${key}"`);
    const start = quoted < 0 ? body.indexOf(`${key}:`) : quoted + 1;
    fail('CONFIG_INVALID', {
      message: `\`${this.prefix}${key}\` must be ${expected}.`,
      fix: this.has(key) ? 'Correct the setting.' : 'Add the setting.',
      location: start < 0 ? locate(this.file, 0) : locate(this.file, start, start + key.length),
    });
  }

  /** A path in a legacy code page would otherwise be reported as a file that does not exist. */
  private decoded(key: string, value: string): string {
    return value.includes('\uFFFD') ? this.reject(key, 'saved as UTF-8') : value;
  }
}
