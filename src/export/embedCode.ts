import { scenePairs, writeLink } from '../scene/link/link.ts';
import { attributeOf } from '../scene/link/settingText.ts';
import type { Scene } from '../scene/scene.ts';
import { escapeHtml } from './html.ts';

export const linkTo = (address: string, scene: Scene): string =>
  `${address.split('#')[0]}#${writeLink(scene)}`;

export const asEmbed = (scene: Scene): Scene => ({
  ...scene,
  page: { ...scene.page, embed: true, present: false },
});

/** It is not `loading="lazy"`: an unseen lab rests anyway, and a browser may print before a lazy frame loads. */
export function frameCode(address: string, scene: Scene, height: number): string {
  const [src, title] = [linkTo(address, asEmbed(scene)), scene.page.title || 'PSO Lab'].map(
    escapeHtml,
  );
  return `<iframe src="${src}" title="${title}" width="100%" height="${height}" style="border:0" allowfullscreen></iframe>`;
}

export function elementCode(address: string, scene: Scene): string {
  const pairs = scenePairs({ ...scene, page: { ...scene.page, embed: false, present: false } });
  const attributes = pairs.map(([key, text]) => ` ${attributeOf(key)}="${escapeHtml(text)}"`);
  const script = `${address.replace(/[?#].*/, '').replace(/[^/]*$/, '')}pso-lab.js`;
  return `<script src="${escapeHtml(script)}"></script><pso-lab${attributes.join('')}></pso-lab>`;
}
