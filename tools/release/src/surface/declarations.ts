// What declaration files export, as the compiler sees it: wherever a name is declared or inherited.
// TypeScript 7 has no stable programming interface, so this takes that of version 6.
import ts from '@typescript/typescript6';

export interface Declared {
  readonly name: string;
  readonly isType: boolean;
  readonly isValue: boolean;
  /** Such as `kid`, `'sign1'` in a union, and `policy='all'` in a member's union. */
  readonly members: readonly string[];
}

const alternativesOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);

function wordsOf(type: ts.Type): string[] {
  return alternativesOf(type).flatMap((each) =>
    each.isStringLiteral() ? `'${encodeURIComponent(each.value)}'` : [],
  );
}

/** False for what is private, and for what `Map`, `Error` and their like bring. */
function isOffered(program: ts.Program, { name, declarations = [] }: ts.Symbol): boolean {
  const isHidden = (declaration: ts.Declaration) =>
    program.isSourceFileDefaultLibrary(declaration.getSourceFile()) ||
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  if (/^(#|__@|prototype$)/.test(name)) return false;
  return declarations.length === 0 || !declarations.every(isHidden);
}

function membersOf(program: ts.Program, type: ts.Type): string[] {
  const checker = program.getTypeChecker();
  const members = alternativesOf(type)
    .flatMap((each) => checker.getPropertiesOfType(each))
    .filter((member) => isOffered(program, member))
    .flatMap((member) => {
      const name = encodeURIComponent(member.name);
      return [name, ...wordsOf(checker.getTypeOfSymbol(member)).map((word) => `${name}=${word}`)];
    });
  return [...wordsOf(type), ...members];
}

function describe(program: ts.Program, exported: ts.Symbol): Declared {
  const checker = program.getTypeChecker();
  const isAlias = exported.flags & ts.SymbolFlags.Alias;
  const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
  const isKnown = !checker.isUnknownSymbol(symbol);
  const isType = isKnown && (symbol.flags & ts.SymbolFlags.Type) !== 0;
  const isValue = isKnown && (symbol.flags & ts.SymbolFlags.Value) !== 0;
  const ofType = isType ? membersOf(program, checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const ofValue = isValue ? membersOf(program, checker.getTypeOfSymbol(symbol)) : [];
  const members = [...ofType, ...ofValue.map((member) => `.${member}`)];
  return { name: exported.name, isType, isValue, members };
}

/** Compiles the files together, and gives a function from each of them to its exports. */
export function readDeclarations(files: readonly string[]): (file: string) => Declared[] {
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  return (file) => {
    const source = program.getSourceFile(file);
    const entry = source && checker.getSymbolAtLocation(source);
    if (!entry) throw new Error(`${file} is missing or no module: run \`npm run build\``);
    return checker.getExportsOfModule(entry).map((exported) => describe(program, exported));
  };
}
