/* Takes the place of the toolkit's HTTP client and program runner in the bundles: see scripts/build.js. */

function leftOut(): never {
  throw new Error('This part of the Actions toolkit is left out of the bundle.');
}

export { leftOut as BearerCredentialHandler, leftOut as getExecOutput, leftOut as HttpClient };
