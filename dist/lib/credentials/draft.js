export const noDrafts = () => ({ drafts: [], strays: [], warnings: [], errors: [] });
