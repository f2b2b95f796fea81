/** Storybook's words, which it has no setting for, and ours. */
const WORDING = new Map([
  ['Find components', 'Search the site'],
  ['Search for components', 'Search the manual and the demos'],
  ['No components found', 'Nothing found'],
  ['Find components by name or path.', 'The search covers titles, headings and exports.'],
]);

function reword() {
  const field = document.querySelector('#storybook-explorer-searchfield');
  if (!field) return;
  if (WORDING.has(field.placeholder)) field.placeholder = WORDING.get(field.placeholder);
  const messages = document.querySelectorAll('#storybook-explorer-menu :is(strong, small)');
  for (const element of [...field.labels, ...messages]) {
    if (WORDING.has(element.textContent)) element.textContent = WORDING.get(element.textContent);
  }
}

/** The sidebar's search speaks of components, and this site has pages and demos. */
export function rewordSearch() {
  new MutationObserver(reword).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['placeholder'],
  });
}
