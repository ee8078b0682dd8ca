import { refuse, type Span } from '../FormulaError.ts';
import { MAX_RULE_DRAWS } from '../limits.ts';
import type { Variable } from '../tree.ts';
import { coded } from '../../locales/message.ts';

/** With r1 and r2 always drawn together, taking one term out leaves the other's numbers alone. */
const MIN_UNIFORMS = 2;

/** The random numbers of a rule. r1, r2… come first, and then each rand() as it is written. */
export class Draws {
  readonly normals: Variable[] = [];
  private readonly numbered: (Variable | undefined)[] = [];
  private readonly unnamed: Variable[] = [];

  isMentioned(number: number): boolean {
    return this.numbered[number - 1] !== undefined;
  }

  uniform(place: Span, number?: number): Variable {
    const variable = { symbol: '' };
    if (number === undefined) this.unnamed.push(variable);
    else this.numbered[Math.min(number - 1, MAX_RULE_DRAWS)] ??= variable;
    this.checkCount(place);
    return number === undefined ? variable : this.numbered[number - 1]!;
  }

  normal(place: Span): Variable {
    const variable = { symbol: '' };
    this.normals.push(variable);
    this.checkCount(place);
    return variable;
  }

  /** Gives each its symbol, and lists the uniform ones in the order in which they are drawn. */
  finish(): Variable[] {
    const used = [...this.numbered, ...this.unnamed];
    const length = used.length && Math.max(used.length, MIN_UNIFORMS);
    const uniforms = Array.from({ length }, (_, k) => used[k] ?? { symbol: '' });
    const subscript = (k: number): string => (k < 9 ? `_${k + 1}` : `_{${k + 1}}`);
    uniforms.forEach((draw, k) => (draw.symbol = `r${subscript(k)}`));
    this.normals.forEach((draw, k, all) => (draw.symbol = `randn${all[1] ? subscript(k) : ''}`));
    return uniforms;
  }

  private checkCount(place: Span): void {
    if (this.numbered.length + this.unnamed.length + this.normals.length <= MAX_RULE_DRAWS) return;
    refuse(
      coded('too-many-draws', 'A rule can draw at most {max} random numbers, as r1 to r{max}.', {
        max: MAX_RULE_DRAWS,
      }),
      place,
    );
  }
}
