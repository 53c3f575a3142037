/*
 * The build points some imports of @actions/core here: see scripts/build.js. That keeps all
 * network and process code of the toolkit out of the bundles, and spares loading node:crypto.
 */
import { uniqueId } from '../system/processes.js';

function leftOut(): never {
  throw new Error('This part of @actions/core is left out of the bundle.');
}

export { leftOut as getExecOutput, leftOut as markdownSummary, leftOut as OidcClient, leftOut as summary };

/** Makes heredoc delimiters. They need not be secret: core refuses a value that holds its own. */
export const randomUUID = uniqueId;
