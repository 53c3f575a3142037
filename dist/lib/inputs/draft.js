export const noDrafts = () => ({ drafts: [], strays: [], warnings: [], errors: [] });
export const fieldsAt = (place) => (field) => `${place()}: the ${field}`;
/** A key under which someone may have meant to give the password. */
export const soundsSecret = (key) => /pas+w|^pass|pw|token|secret|key$|auth|^pat$/i.test(key);
export const notUtf8 = (name) => `${name} is not UTF-8, and was read as Windows-1252. If the login fails, save it as UTF-8.`;
