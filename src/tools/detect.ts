/* Which tools a job's files show it to use. */
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt, readBytes } from '../system/io.js';
import { LIMITS } from '../system/limits.js';
import { isFile } from '../system/paths.js';
import { HOST_SIGNS, type Sign, SIGNS } from './signs.js';

const MOST_LEVELS = 5;
const MOST_FOLDERS = 2000;
const OTHERS_CODE = /^(?:\.|(?:node_modules|vendor|third_party|Pods|testdata|site-packages)$)/;

export interface DetectedTool {
  tool: string;
  /** The file or host that shows it. */
  by: string;
  isFirm: boolean;
}

/** Reads the top two levels whole, and further down within a bound. A home or the root is no project. */
export function detectInWorkspace(workspace: string, home?: string): DetectedTool[] {
  const signs = new Map<string, { tool: string; sign: Sign }>();
  for (const [tool, list] of Object.entries(SIGNS)) for (const sign of list) signs.set(sign.name, { tool, sign });
  const mostLevels = workspace === home || workspace === dirname(workspace) ? 1 : MOST_LEVELS;
  const shown = new Map<string, DetectedTool>();
  const queue = [{ folder: workspace, level: 0, isSearched: true }];
  for (const { folder, level, isSearched } of queue) {
    // What we cannot read, the job cannot build.
    for (const item of attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
      const { name } = item;
      const hasRoom = isSearched && level < mostLevels && queue.length < MOST_FOLDERS;
      if (level === 0 ? !item.isFile() : item.isDirectory() && hasRoom && !OTHERS_CODE.test(name)) {
        queue.push({ folder: join(folder, name), level: level + 1, isSearched: !OTHERS_CODE.test(name) });
      }
      const found = signs.get(name) ?? signs.get(`*${name.slice(name.indexOf('.'))}`);
      if (!found) continue;
      const { tool, sign } = found;
      const isFirm = !!sign.isFirm && level <= 1;
      const isNews = !shown.has(tool) || (isFirm && !shown.get(tool)?.isFirm);
      if (isNews && holds(join(folder, name), sign.holds)) shown.set(tool, { tool, by: name, isFirm });
    }
  }
  return [...shown.values()];
}

export function detectByHosts(machines: readonly string[]): DetectedTool[] {
  return Object.entries(HOST_SIGNS).flatMap(([host, tool]) =>
    machines.includes(host) ? { tool, by: host, isFirm: false } : [],
  );
}

function holds(file: string, pattern?: RegExp): boolean {
  return !pattern || (isFile(file) && pattern.test(attempt(() => readBytes(file, LIMITS.netrcBytes)) ?? ''));
}
