import { expect, it } from 'vitest';
import { embeddedLab } from '../support/embedded.ts';
import { recipes } from '../support/recipes.ts';
import { setUpSite } from '../support/site.ts';

const site = setUpSite();

/** What Moodle's editor_tiny passes to TinyMCE, as far as it bears on which markup is kept. */
const MOODLE_RULES = {
  extended_valid_elements: 'script[*],p[*],i[*]',
  xss_sanitization: false,
  convert_urls: false,
};

async function savedByEditor(html) {
  const tinymce = site.serveFolder('tinymce', 'node_modules/tinymce');
  const page = await site.visit(
    site.host(`<textarea></textarea><script src="${tinymce}tinymce.min.js"></script>`),
  );
  return page.evaluate(
    async ([rules, pasted]) => {
      const [editor] = await window.tinymce.init({ selector: 'textarea', ...rules });
      editor.setContent(pasted);
      return editor.getContent();
    },
    [MOODLE_RULES, html],
  );
}

it.each(['frame', 'readme'])('keeps the %s line, which then opens its scene', async (name) => {
  const saved = await savedByEditor(recipes(site.crossOriginUrl)[name]);
  const lab = await embeddedLab(await site.visit(site.host(saved)));
  expect(await lab.state()).toMatchObject({ problem: 'ackley' });
});

it('deletes the element, as the docs warn', async () => {
  const saved = await savedByEditor(`<p>Before</p>${recipes(site.url).element}`);
  expect(saved).toContain('Before');
  expect(saved).not.toContain('<pso-lab');
});
