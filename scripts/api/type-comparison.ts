// Assignability cannot judge a release: it misses a lost optional field, and refuses a new kind of block.
import type { ParameterDeclaration } from "typescript/ast";
import {
  type Checker,
  type Program,
  type Signature,
  SymbolFlags,
  type Type,
  TypeFlags,
  type TypeReference,
  type Symbol as TypeSymbol,
} from "typescript/sync";

/** Who makes a value: the program, which has `given` it, or the library. Of a type that is only `named`, nobody knows. */
export type Flow = "given" | "returned" | "named";

const OPPOSITE: Record<Flow, Flow> = { given: "returned", returned: "given", named: "named" };
/** Programs pass these on but never implement them, so they may gain members. */
const MADE_BY_LIBRARY = new Set(["PdfDocument", "PageAccess", "WorkerPool", "WorkingFolder"]);
const ABSENT = TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Void;
const NAMED_OBJECT = SymbolFlags.Class | SymbolFlags.Interface;

/** Walks a released type beside today's, and says where a program that used the first would break. */
export class TypeComparison {
  private readonly program: Program;
  private readonly checker: Checker;
  private readonly known = new Map<string, string[]>();

  constructor(program: Program) {
    this.program = program;
    this.checker = program.getProject().checker;
  }

  faults(before: Type, after: Type, flow: Flow, where: string): string[] {
    if (before.isErrorType() || after.isErrorType()) return [`${where} has a type that cannot be resolved`];
    if (before.id === after.id) return [];
    const name = this.ownName(before);
    const way = name && MADE_BY_LIBRARY.has(name) ? "returned" : flow;
    // A fault in a named type is told once, under that name. This also ends the walk through a recursive one.
    const key = `${before.id} ${after.id} ${way}`;
    const known = this.known.get(key);
    if (known) return known;
    if (isObject(before) || name) this.known.set(key, []);
    const faults = this.compare(before, after, way, name ?? where);
    if (name) this.known.set(key, faults);
    else this.known.delete(key);
    return faults;
  }

  private compare(before: Type, after: Type, flow: Flow, where: string): string[] {
    if (before.flags & TypeFlags.Void && flow === "returned") return [];
    if (before.isUnionType() || after.isUnionType()) return this.members(before, after, flow, where);
    if (before.isTypeParameter() && after.isTypeParameter()) {
      const bound = (type: Type): Type => this.checker.getBaseConstraintOfType(type) ?? this.checker.getUnknownType();
      return this.faults(bound(before), bound(after), "given", where);
    }
    if (this.isOwnObject(before) && this.isOwnObject(after)) {
      return [
        ...this.fields(before, after, flow, where),
        ...this.indexes(before, after, flow, where),
        ...this.overloads(before.getCallSignatures(), after.getCallSignatures(), flow, where),
        ...this.overloads(before.getConstructSignatures(), after.getConstructSignatures(), flow, where),
      ];
    }
    if (before.isTypeReference() && after.isTypeReference() && this.isSameContainer(before, after, flow)) {
      const items = this.checker.getTypeArguments(after);
      return this.checker
        .getTypeArguments(before)
        .flatMap((item, i) => this.faults(item, items[i] ?? item, flow, where));
    }
    const fits =
      this.checker.isTypeAssignableTo(before, after) &&
      (flow !== "returned" || this.checker.isTypeAssignableTo(after, before));
    return fits ? [] : [`${where} was ${this.print(before)}, and is ${this.print(after)}`];
  }

  /** A result's union may gain a code beside its codes, or a variant beside its variants, but nothing of another sort. */
  private members(before: Type, after: Type, flow: Flow, where: string): string[] {
    const [was, is] = [membersOf(before), membersOf(after)];
    const added = new Set(is);
    const faults = was.flatMap((member) => {
      const [best] = is
        .filter((other) => !isObject(member) || !isObject(other) || !this.tagsDiffer(member, other))
        .map((other) => ({ other, faults: this.faults(member, other, flow, where) }))
        .filter(({ other, faults }) => faults.length === 0 || (isObject(member) && isObject(other)))
        .sort((a, b) => a.faults.length - b.faults.length);
      if (best) {
        added.delete(best.other);
        return best.faults;
      }
      return member.flags & ABSENT && flow !== "given" ? [] : [`${where} can no longer be ${this.print(member)}`];
    });
    if (flow !== "returned") return faults;
    const isOpenTo = (member: Type): boolean =>
      member.isStringLiteralType()
        ? was.some((other) => other.isStringLiteralType())
        : this.isOwnObject(member) && was.filter((other) => this.isOwnObject(other)).length > 1;
    const strange = [...added].filter((member) => !isOpenTo(member));
    return [...faults, ...strange.map((member) => `${where} may now be ${this.print(member)}`)];
  }

  private fields(before: Type, after: Type, flow: Flow, where: string): string[] {
    const isRequired = (field: TypeSymbol | undefined): boolean => !!field && !(field.flags & SymbolFlags.Optional);
    const [was, is] = [fieldsOf(before), fieldsOf(after)];
    const changed = [...was].flatMap(([name, field]) => {
      const today = is.get(name);
      if (!today) return [`${where}.${name} is gone`];
      const typeOf = (symbol: TypeSymbol): Type => this.checker.getTypeOfSymbol(symbol);
      return this.faults(typeOf(field), typeOf(today), flow, `${where}.${name}`);
    });
    const demanded = [...is].filter(
      ([name, field]) => flow === "given" && isRequired(field) && !isRequired(was.get(name)),
    );
    return [...changed, ...demanded.map(([name]) => `${where}.${name} is now required`)];
  }

  private indexes(before: Type, after: Type, flow: Flow, where: string): string[] {
    return before.getIndexInfos().flatMap(({ keyType, valueType }) => {
      const today = after.getIndexInfos().find((index) => index.keyType.id === keyType.id);
      const place = `${where}[${this.print(keyType)}]`;
      return today ? this.faults(valueType, today.valueType, flow, place) : [`${place} is gone`];
    });
  }

  private overloads(before: readonly Signature[], after: readonly Signature[], flow: Flow, where: string): string[] {
    return before.flatMap((signature) => {
      const tries = after.map((other) => this.call(signature, other, flow, where));
      return tries.sort((a, b) => a.length - b.length)[0] ?? [`${where} can no longer be called`];
    });
  }

  /** The parameters of a callback flow the other way: the library may pass it more. */
  private call(before: Signature, after: Signature, flow: Flow, where: string): string[] {
    const [was, is] = [before.getParameters(), after.getParameters()];
    const changed = was.flatMap((parameter, i) => {
      const [today, place] = [is[i], `${where}(${parameter.name})`];
      if (!today) return [`${place} is gone`];
      const typeOf = (symbol: TypeSymbol): Type => this.checker.getTypeOfSymbol(symbol);
      return this.faults(typeOf(parameter), typeOf(today), OPPOSITE[flow], place);
    });
    const demanded = is.filter(
      (parameter, i) => flow === "returned" && this.isNeeded(parameter) && !this.isNeeded(was[i]),
    );
    return [
      ...changed,
      ...demanded.map(({ name }) => `${where}(${name}) is now required`),
      ...this.faults(before.getReturnType(), after.getReturnType(), flow, `${where}()`),
    ];
  }

  /** They are two variants of a union, as a table and a heading are by their `kind`. */
  private tagsDiffer(before: Type, after: Type): boolean {
    return before.getProperties().some((field) => {
      const tag = this.checker.getTypeOfSymbol(field);
      const other = tag.isLiteralType() && this.checker.getTypeOfPropertyOfType(after, field.name);
      return !!other && !this.checker.isTypeAssignableTo(tag, other);
    });
  }

  private isNeeded(parameter: TypeSymbol | undefined): boolean {
    const node = parameter?.valueDeclaration?.resolve(this.program.getProject()) as ParameterDeclaration | undefined;
    return !!node && !node.questionToken && !node.dotDotDotToken;
  }

  /** A program's array may be taken as a read-only one, and a read-only result may become writable. */
  private isSameContainer(before: TypeReference, after: TypeReference, flow: Flow): boolean {
    if (before.getTarget().id === after.getTarget().id) return true;
    if (!this.checker.isArrayType(before) || !this.checker.isArrayType(after)) return false;
    return flow === "named" || after.getSymbol()?.name === (flow === "given" ? "ReadonlyArray" : "Array");
  }

  /** Not an array, a promise or another class of the platform. */
  private isOwnObject(type: Type): boolean {
    if (!isObject(type) || type.isTupleType()) return false;
    const symbol = type.getSymbol();
    return !symbol || !(symbol.flags & NAMED_OBJECT) || this.isOwn(symbol);
  }

  private isOwn({ declarations: [declaration] }: TypeSymbol): boolean {
    if (!declaration || declaration.path.includes("/node_modules/@types/")) return false;
    return !this.program.getSourceFileMetadataByPath(declaration.path)?.isDefaultLibrary;
  }

  private ownName(type: Type): string | undefined {
    const symbol = type.getSymbol();
    const named = type.getAliasSymbol() ?? (symbol && symbol.flags & NAMED_OBJECT ? symbol : undefined);
    return named && this.isOwn(named) ? named.name : undefined;
  }

  private print(type: Type): string {
    return this.checker.typeToString(type);
  }
}

function isObject(type: Type): boolean {
  return type.isObjectType() || type.isIntersectionType();
}

function membersOf(type: Type): readonly Type[] {
  return type.isUnionType() ? type.getTypes() : [type];
}

function fieldsOf(type: Type): Map<string, TypeSymbol> {
  return new Map(type.getProperties().map((field) => [field.name, field]));
}
