const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe between tags and in a quoted attribute, and all on one line. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"'\r\n]/g, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);

/** The whole lab as one file. `script` is the classic build, which is safe inside a script tag. */
export const offlineHtml = (script: string, link = '', title = ''): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${escapeHtml(title || 'PSO Lab')}</title>
</head>
<body>
<div id="pso-lab" data-scene="${escapeHtml(link)}"><noscript>PSO Lab needs JavaScript.</noscript></div>
<script data-page>${script}</script>
</body>
</html>
`;
