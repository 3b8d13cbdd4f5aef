/**
 * The sources of earlier releases, as a script of their own. Importing the virtual module directly
 * would give that script a name that starts with an underscore, which GitHub Pages does not serve.
 */
export { default } from 'virtual:releases';
