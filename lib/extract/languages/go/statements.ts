import { ExpressionReader, functionType, type Member } from "./expressions.ts";
import type { Setting } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import type { Tokens } from "./tokens.ts";
import type { GoType } from "./types.ts";

/** Reads a file's declarations and statements, to know what each name means where it is called. */
export class StatementReader {
  private readonly tokens: Tokens;
  private readonly scope: Scope;
  private readonly reader: ExpressionReader;

  constructor(tokens: Tokens, scope: Scope) {
    this.tokens = tokens;
    this.scope = scope;
    // gettext does not know the parameters of a function literal.
    this.reader = new ExpressionReader(
      tokens,
      scope,
      ({ parameters, results }) => this.block(scope.findsAll ? parameters.concat(results) : []),
    );
  }

  file(): void {
    const { tokens } = this;
    while (!tokens.is("")) {
      tokens.skipStatements();
      const { current } = tokens;
      if (tokens.skip("func")) this.functionDeclaration();
      else this.statement();
      if (tokens.current === current) tokens.take();
    }
  }

  /** A word such as `return` or `else`, and an operator such as `=`, is left to be passed over. */
  private statement(): void {
    const { tokens, scope } = this;
    switch (tokens.current.text) {
      case "import":
        return this.declarations(() => this.importSpec());
      case "type":
        return this.declarations(() => this.typeSpec());
      case "var":
      case "const":
        return this.declarations(() => this.valueSpec());
      case "{":
        return this.block([]);
      case "if":
      case "for":
      case "switch":
        return this.control();
      case "case":
      case "default":
        if (scope.isTopLevel) return;
        scope.leave();
        return scope.enter();
      default:
        return this.simpleStatement("plain");
    }
  }

  private block(parameters: Member[]): void {
    const { tokens, scope } = this;
    scope.enter();
    for (const { name, type } of parameters) if (name !== undefined) scope.declare(name, type);
    for (tokens.openLocal(); tokens.isBefore("}");) {
      tokens.skipStatements();
      this.statement();
    }
    scope.leave();
    tokens.skip("}");
  }

  private control(): void {
    const { tokens, scope } = this;
    scope.enter();
    do {
      for (tokens.open(); tokens.isBefore("{");) this.simpleStatement("header");
      if (tokens.is("{")) this.block([]);
    } while (tokens.is("else"));
    scope.leave();
  }

  private functionDeclaration(): void {
    const { tokens, scope, reader } = this;
    const receiver = tokens.is("(") ? reader.members(")") : undefined;
    const name = tokens.current.isName ? tokens.take().text : "";
    if (tokens.is("[")) reader.group("]");
    const signature = reader.signature(), owner = receiver?.[0]?.type;
    if (!receiver) scope.declare(name, functionType(signature));
    else if (scope.findsAll && owner?.kind === "global") {
      scope.declare(`${owner.name}.${name}`, functionType(signature));
    }
    const parameters = [receiver ?? [], signature.parameters, signature.results].flat();
    scope.isInPlainFunction = !receiver;
    if (tokens.is("{")) this.block(parameters);
    scope.isInPlainFunction = false;
  }

  private declarations(readOne: () => void): void {
    const { tokens } = this;
    tokens.take();
    if (!tokens.is("(")) return readOne();
    for (tokens.open(); tokens.isBefore(")");) readOne();
    tokens.skip(")");
  }

  private importSpec(): void {
    const { tokens } = this;
    const alias = tokens.current.isName || tokens.is(".") ? tokens.take().text : undefined;
    if (tokens.current.literal) this.scope.import(tokens.take().literal!.value, alias);
  }

  /** Type parameters read as the length of an array, so that type arguments later give its element. */
  private typeSpec(): void {
    const { tokens } = this;
    if (!tokens.current.isName) return;
    const name = tokens.take().text;
    tokens.skip("=");
    this.scope.declare(name, this.reader.type());
  }

  private valueSpec(): void {
    const { tokens } = this, names: string[] = [];
    while (tokens.current.isName) {
      names.push(tokens.take().text);
      if (!tokens.skip(",")) break;
    }
    const isTyped = !tokens.is("="), type = this.reader.type();
    const values = tokens.skip("=") ? this.values("plain") : [];
    this.declareAll(names, isTyped ? names.map(() => type) : values);
  }

  private simpleStatement(setting: Setting): void {
    const { tokens, scope, reader } = this, names: string[] = [];
    do {
      names.push(tokens.current.text);
      reader.expression(setting);
    } while (tokens.skip(","));
    if (!tokens.skip(":=")) return;
    if (!tokens.skip("range")) return this.declareAll(names, this.values(setting));
    const list = scope.resolve(reader.expression(setting));
    const element = list?.kind === "list" ? list.element : undefined;
    if (scope.findsAll) this.declareAll(names, [undefined, element]);
  }

  private values(setting: Setting): readonly GoType[] {
    const types: GoType[] = [];
    do types.push(this.reader.expression(setting)); while (this.tokens.skip(","));
    return types.length === 1 && types[0]?.kind === "tuple" ? types[0].types : types;
  }

  /** gettext does not know the type of `v` in `v, ok := m[key]`. */
  private declareAll(names: string[], types: readonly GoType[]): void {
    const isKnown = this.scope.findsAll || names.length === types.length;
    names.forEach((name, i) => this.scope.declare(name, isKnown ? types[i] : undefined));
  }
}
