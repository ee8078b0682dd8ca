// The entry of the hosted site, whose views load on demand.

import '../ui/styles/index.css';
import { startPage } from './page.tsx';

async function ownScript(): Promise<string> {
  const response = await fetch('pso-lab.js');
  const script = await response.text();
  if (!script.startsWith('(function psoLabBundle'))
    throw new Error('pso-lab.js is missing beside this page.');
  return script;
}

startPage(ownScript);
