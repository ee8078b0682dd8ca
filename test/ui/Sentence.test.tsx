import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { msg } from '../../src/locales/message.ts';
import { translatorFor } from '../../src/locales/translator.ts';
import { TranslateContext } from '../../src/ui/context.ts';
import { Sentence } from '../../src/ui/Sentence.tsx';

test('a translation can move the parts, and a value stays text', () => {
  const german = translatorFor('de', {
    '{up} against {across} in {title}': '{title}: {across} über {up}',
  });
  const { container } = render(
    <TranslateContext.Provider value={german}>
      <Sentence
        message={msg('{up} against {across} in {title}', { title: '<b>{up}</b>' })}
        parts={{ up: <b>y</b>, across: <i>x</i> }}
      />
    </TranslateContext.Provider>,
  );
  expect(container.innerHTML).toBe('&lt;b&gt;{up}&lt;/b&gt;: <i>x</i> über <b>y</b>');
});
