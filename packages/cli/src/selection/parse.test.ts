import fc from 'fast-check';
import { parseDefinitions } from '../schema/parse';
import { Schema } from '../schema/Schema';
import { SelectionError } from './ast';
import { bind } from './bind';
import { parsePaths, parseSelectionMap } from './parse';
import { startAt } from './walk';

const schema = new Schema(
  parseDefinitions({
    name: 'schema',
    body: `
      enum Unit { CM INCH }
      input Range { from: Int! to: Int }
      interface Work { id: ID! }
      type Album implements Work { id: ID! upc: String! }
      type Song implements Work { id: ID! isrc: String! }
      type Label { id: ID! }
      type Size { w: Int h: Int }
      type Crate {
        id: ID! code: String count: Int tags: [String] size: Size box(lid: Boolean): Size
        depth(unit: Unit!): Int span(range: Range, note: String, at: [Int]): Int
        top: Work works: [Work] sizes: [Size] grid: [[Size]] next: Crate
      }
      input Dims { w: Int h: Int }
      input Strict { w: Int! h: Int }
      input Deep { depth: Int }
      input Parcel { code: String dims: Dims all: [Dims] }
      input OneWork @oneOf { album: ID song: ID }
      input Wrapped { work: OneWork }
      type Args { ID: ID String: String Int: Int Strings: [String] IDs: [ID] Dims: Dims DimsList: [Dims] DimsGrid: [[Dims]]
        Strict: Strict Deep: Deep Parcel: Parcel OneWork: OneWork Wrapped: Wrapped }`,
  }),
);
const TYPES = schema.type('Args').fields;

/** Each alternative, as `argument=path` pairs. */
function resolve(type, text) {
  const alternatives = bind(
    schema,
    parseSelectionMap(text),
    { path: 'a', type: TYPES.get(type).type },
    startAt(schema, schema.type('Crate')),
  );
  return alternatives.map((bindings) =>
    bindings.map(({ input, output }) => `${input.path}=${output.steps.join('/')}`).join(' '),
  );
}

function faultOf(run, text) {
  try {
    run();
  } catch (error) {
    if (!(error instanceof SelectionError)) throw error;
    return [text.slice(error.span.start, error.span.end), error.message];
  }
}

test.each([
  ['ID', 'id', ['a=id']],
  ['Int', ' size . w, # a comment', ['a=size/w']],
  ['ID', '| id | code', ['a=id', 'a=code']],
  ['ID', '<Crate>.id', ['a=id']],
  ['String', 'top<Album>.upc | top<Song>.isrc', ['a=top/Album/upc', 'a=top/Song/isrc']],
  ['Int', 'depth(unit: CM)', ['a=depth(unit:"CM")']],
  ['Int', 'box(lid: true).w', ['a=box(lid:true)/w']],
  [
    'Int',
    'span(range: {to: 2, from: 1}, note: ")]", at: null)',
    ['a=span(note:")]",range:{"from":1,"to":2})'],
  ],
  ['Strings', 'tags', ['a=tags']],
  ['Dims', '{ w: count h: size.h }', ['a.w=count a.h=size/h']],
  ['Dims', 'size.{ w,, h, }', ['a.w=size/w a.h=size/h']],
  ['Strict', 'size.{ w }', ['a.w=size/w']],
  ['Deep', '{ depth(unit: INCH) }', ['a.depth=depth(unit:"INCH")']],
  ['Parcel', '{ code, dims: size.{ w } }', ['a.code=code a.dims.w=size/w']],
  ['Parcel', '{ dims: { w: count } }', ['a.dims.w=count']],
  ['Parcel', '{ all: sizes[{ w: h }] }', ['a.all.w=sizes/h']],
  ['IDs', 'works[id]', ['a=works/id']],
  ['Strings', 'works[<Album>.upc]', ['a=works/Album/upc']],
  ['DimsList', 'sizes[{ w h }]', ['a.w=sizes/w a.h=sizes/h']],
  [
    'OneWork',
    'top.{ album: <Album>.id } | top.{ song: <Song>.id }',
    ['a.album=top/Album/id', 'a.song=top/Song/id'],
  ],
  ['Wrapped', '{ work: { album: id } | { song: code } }', ['a.work.album=id', 'a.work.song=code']],
])('%s: %s', (type, text, expected) => {
  expect(resolve(type, text)).toEqual(expected);
});

test.each([
  ['', '', 'Expected a field name, but found the end'],
  ['{ id ', '', 'Expected a field name or "}"'],
  ['{}', '}', 'Expected a field name'],
  ['id code', 'code', 'Expected "|" or the end'],
  ['id | | code', '|', 'Expected a field name'],
  ['size..w', '.', 'Expected a field name'],
  ['top.<Album>.upc', '<', 'Expected a field name'],
  ['top<Album>', '', 'Expected "."'],
  ['[id]', '[', 'Expected a field name'],
  ['works[id, upc]', 'upc', 'Expected "]"'],
  ['{ size.w }', '.', 'Expected a field name or "}"'],
  ['depth()', ')', 'Expected an argument'],
  ['depth(unit: $unit)', '$', 'Unexpected variable'],
  ['depth(unit: CM', '', 'Expected ")"'],
  ['span(note: "open)', ')', 'Unterminated string'],
])('%j is a syntax error at %j', (text, at, message) => {
  expect(faultOf(() => parseSelectionMap(text), text)).toEqual([
    at,
    expect.stringContaining(message),
  ]);
});

test.each([
  ['ID', 'cod', 'cod', '`Crate` has no field `cod`'],
  ['String', 'top.upc', 'upc', '`Song` has no field `upc`'],
  ['String', 'top<Album>.isrc', 'isrc', '`Album` has no field'],
  ['ID', 'top<Label>.id', 'Label', 'can never be a `Label`'],
  ['ID', 'code.length', 'length', 'has no fields'],
  ['ID', 'top', 'top', 'not a scalar or an enum'],
  ['String', 'count', 'count', 'the field is a `Int`'],
  ['String', 'tags', 'tags', 'the field is a `[String]`'],
  ['Int', 'depth', 'depth', 'needs the argument `unit`'],
  ['Int', 'depth(scale: CM)', 'scale: CM', 'has no argument `scale`'],
  ['Int', 'depth(unit: "CM")', 'unit: "CM"', 'not a `Unit!`'],
  ['Int', 'depth(unit: CM, unit: INCH)', 'unit: INCH', 'given twice'],
  ['Int', 'span(range: {to: 1})', 'range: {to: 1}', 'not a `Range`'],
  ['Dims', 'size', 'size', 'is an input object'],
  ['ID', '{ id }', '{ id }', 'not an input object'],
  ['Dims', '{ d: count }', 'd', '`Dims` has no field `d`'],
  ['Dims', 'size.{ w w }', 'w', 'selected twice'],
  ['Strict', 'size.{ h }', 'size.{ h }', 'requires `w`'],
  ['OneWork', '{ album: id song: id }', 'song', 'only one field at a time'],
  ['DimsList', '{ w: sizes.w }', '{ w: sizes.w }', 'not an input object'],
  ['Int', 'sizes.w', 'w', 'is a list'],
  ['ID', 'works[id]', 'works[id]', 'not a list'],
  ['DimsList', 'size[{ w }]', 'size[{ w }]', 'brackets do not match'],
  ['DimsGrid', 'grid[[{ w }]]', 'grid[[{ w }]]', 'Relay cannot store a list of lists'],
  ['ID', Array(65).fill('id').join('|'), 'id', 'more than 64 alternatives'],
])('%s: %s is refused at %j', (type, text, at, message) => {
  expect(faultOf(() => resolve(type, text), text)).toEqual([at, expect.stringContaining(message)]);
});

test.each([
  ['objects', (n) => `${'{ a: '.repeat(n)}b${' }'.repeat(n)}`],
  ['lists', (n) => `a${'['.repeat(n)}b${']'.repeat(n)}`],
  ['paths', (n) => Array(n).fill('a').join('.')],
  ['arguments', (n) => `a(b: ${'['.repeat(n)}${']'.repeat(n)})`],
])('%s nest up to 32 deep', (_, nested) => {
  expect(parseSelectionMap(nested(32))).toHaveLength(1);
  for (const depth of [33, 100_000]) {
    expect(() => parseSelectionMap(nested(depth))).toThrow('nested deeper than 32');
  }
});

test('a list of paths is split at spaces', () => {
  expect(
    parsePaths('a b.c(x: 1) d').map(({ path }) => path.map(({ field }) => field.value)),
  ).toEqual([['a'], ['b', 'c'], ['d']]);
});

test('any text gives a result, or a fault that lies within it', async () => {
  const token = fc.constantFrom(
    ...'{}[]()<>.|:,"#$\\\n '.split(''),
    '"""',
    'id',
    'size',
    'w',
    'top',
    'Album',
    'works',
    'depth',
    'unit',
    'CM',
    '1e999',
    '__proto__',
  );
  const valid = fc.constantFrom(
    'id | code',
    'size.{ w h }',
    'top<Album>.upc',
    'works[id]',
    'depth(unit: CM)',
    '{ all: sizes[{ w }] }',
  );
  const damaged = fc
    .tuple(valid, fc.nat(20), fc.nat(2), token)
    .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
  const texts = fc.oneof(
    valid,
    damaged,
    fc.string({ unit: 'binary' }),
    fc.array(token).map((tokens) => tokens.join('')),
  );
  let results = 0;
  const property = fc.property(fc.constantFrom(...TYPES.keys()), texts, (type, text) => {
    try {
      resolve(type, text);
      results++;
    } catch (error) {
      if (
        !(error instanceof SelectionError) ||
        error.span.start < 0 ||
        error.span.start > text.length
      ) {
        throw error;
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(results).toBeGreaterThan(100);
});
