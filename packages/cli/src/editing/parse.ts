/** Parses one of the user's files by itself. Loading ts-morph is slow, so import this on demand. */
import { Project, type SourceFile } from 'ts-morph';

/** Codes from here up only say that a .js file has type annotations, as Flow files do. */
const FIRST_ANNOTATION_CODE = 8000;

/** ts-morph drops a byte-order mark, so positions count from after it. */
export function parseSource(fileName: string, text: string): SourceFile {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    compilerOptions: { allowJs: true },
  });
  return project.createSourceFile(fileName, text);
}

export function hasSyntaxError(file: SourceFile): boolean {
  return file
    .getProject()
    .getProgram()
    .getSyntacticDiagnostics(file)
    .some((each) => each.getCode() < FIRST_ANNOTATION_CODE);
}
