import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const THEME = '/usr/share/icons/Adwaita';

/** Whether Debian's package adwaita-icon-theme is installed. */
export const hasIcons = existsSync(THEME);

/** The theme's SVG files, as `{ name, bytes }`. */
export function readIcons() {
  const names = readdirSync(THEME, { recursive: true }).filter((name) => name.endsWith('.svg'));
  return names.sort().map((name) => ({ name, bytes: readFileSync(join(THEME, name)) }));
}
