import { between, refuse, type Span } from '../error.ts';
import { DEEPEST_NESTING } from '../limits.ts';
import type { Node } from '../tree.ts';
import type { Token } from './tokens.ts';

/** A position in the tokens. The grammar is abstract here so that its files need no import cycle. */
export abstract class Reader {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  abstract terms(): Node;
  abstract factors(): Node;
  abstract signed(): Node;
  abstract primary(): Node;

  /** The next token, or one further ahead or behind. Past either end it is the end token. */
  peek(offset = 0): Token {
    return this.tokens[this.position + offset] ?? this.tokens.at(-1);
  }

  take(): Token {
    return this.tokens[this.position++];
  }

  sees(kind: Token['kind'], ...texts: string[]): boolean {
    const next = this.peek();
    return next.kind === kind && (texts.length === 0 || texts.includes(next.text));
  }

  skip(operator: string): boolean {
    const found = this.sees('operator', operator);
    if (found) this.position++;
    return found;
  }

  seesOperand(): boolean {
    return this.sees('number') || this.sees('value') || this.sees('function') || this.sees('open');
  }

  /** Whether the next token follows the last with no space. */
  touches(): boolean {
    return this.peek().start === this.peek(-1).end;
  }

  since(first: Span): Span {
    return between(first, this.peek(-1));
  }

  /** Every recursion of the grammar passes through here. */
  nested<T>(read: () => T): T {
    if (++this.depth > DEEPEST_NESTING) {
      refuse(
        `Brackets, powers and signs can be nested ${DEEPEST_NESTING} deep at most.`,
        this.peek(-1),
      );
    }
    const result = read();
    this.depth--;
    return result;
  }

  /** Reads the opening bracket that is next, what `read` reads, and the closing bracket. */
  bracketed<T>(read: () => T): T {
    const open = this.take();
    if (this.sees('close')) refuse('There is nothing between these brackets.', open, this.peek());
    const inside = this.sees('end') ? undefined : this.nested(read);
    if (inside === undefined || this.sees('end')) refuse('This bracket is never closed.', open);
    if (!this.sees('close')) this.refuseNext();
    if (!this.sees('close', open.text)) {
      refuse('This bracket does not match the one that was opened before it.', this.peek());
    }
    this.take();
    return inside;
  }

  group(): Node {
    return this.bracketed(() => this.terms());
  }

  /** Refuses the comma that is next if it looks like the one in 1,5. */
  refuseDecimalComma(): void {
    const [before, comma, after] = [this.peek(-1), this.peek(), this.peek(1)];
    if (before.kind !== 'number' || after.kind !== 'number' || comma.end < after.start) return;
    const decimal = `Use a point for decimals: ${before.text}.${after.text}`;
    const thousands = /^\d{3}$/.test(after.text) ? '. Write thousands without a comma.' : '';
    refuse(decimal + thousands, before, after);
  }

  /** Says why the next token cannot follow a complete expression. */
  refuseNext(): never {
    const next = this.peek();
    if (next.kind === 'close') refuse('This bracket was never opened.', next);
    if (next.text === '=') {
      refuse('Type only the expression to minimize, such as x^2 + y^2, not an equation.', next);
    }
    if (next.text === '_') refuse('A subscript goes straight after x, as in x_1^2.', next);
    if (next.text !== ',') refuse('This does not belong here. Check the brackets.', next);
    this.refuseDecimalComma();
    refuse('A comma only separates the values of a function, as in max(x, y).', next);
  }
}
