/** Of the principals that a listing by `icacls /save` lets in, those that must not be there. */
export function strangersIn(listing, userSid) {
  const granted = Array.from(listing.matchAll(/\(A;[^)]*;([\w-]+)\)/g), ([, sid]) => sid);
  if (granted.length === 0) throw new Error(`No ACL in: ${listing}`);
  // SYSTEM, Administrators, and the built-in administrator, who is the user on hosted runners.
  return granted.filter((sid) => ![userSid, 'SY', 'BA', 'LA'].includes(sid));
}
