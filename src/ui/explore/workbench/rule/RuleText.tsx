import { useKeptState } from '../../../useKeptState.ts';
import { type ReactNode } from 'react';
import { RULE_EXAMPLES } from '../../../../catalogue/algorithms/own/parts/examples.ts';
import { setRule } from '../../../../lab/typedRule.ts';
import { msg } from '../../../../locales/message.ts';
import { useLab, useLabState, useTranslate } from '../../../context.ts';
import { Select } from '../../../controls/Select.tsx';
import { RuleField, type Draft } from './RuleField.tsx';

const CHOOSE = { id: '', name: msg('Examples') };
const REPLACED = { id: 'replaced', name: msg('The rule that you had') };

/** The text of the rule, with the examples that it can start from. */
export function RuleText(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const rule = useLabState((state) => state.settings.rule);
  const [draft, setDraft] = useKeptState<Draft | null>('rule draft', null);
  // The user's own text, once an example has taken its place.
  const [replaced, setReplaced] = useKeptState<string | null>('replaced rule', null);
  const example = draft ? undefined : RULE_EXAMPLES.find((one) => one.rule === rule);

  /** An example is seen best on a swarm that has not yet gathered, and some follow a schedule. */
  function choose(id: string): void {
    const text = RULE_EXAMPLES.find((one) => one.id === id)?.rule ?? replaced!;
    if (!example) setReplaced(draft?.text ?? rule);
    lab.restart();
    const refusal = setRule(lab, text);
    setDraft(refusal && { text, refusal });
  }

  return (
    <RuleField draft={draft} onDraft={setDraft} note={example?.summary}>
      <Select
        aria-label={t('Examples of rules')}
        data-appearance="quiet"
        options={[CHOOSE, ...RULE_EXAMPLES, ...(replaced === null ? [] : [REPLACED])]}
        value=""
        onChange={choose}
      />
    </RuleField>
  );
}
