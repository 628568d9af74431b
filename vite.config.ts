import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './.ci/entries.js';
import { chromiumOptions } from './test/support/chromium.js';
import { hasData, listData, readData } from './test/support/data.js';

const notTests = ['**/node_modules/**', '**/dist/**'];

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    provide: { hasData },
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{packages,test}/**/*.test.{ts,tsx}'],
          exclude: [...notTests, '**/*.browser.test.*'],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['{packages,test}/**/*.browser.test.{ts,tsx}'],
          exclude: notTests,
          // After the Node tests, so that the two do not compete for a small machine.
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            connectTimeout: 120_000,
            screenshotFailures: false,
            instances: [{ browser: 'chromium' }],
            provider: playwright({ launchOptions: chromiumOptions() }),
            commands: {
              readDataFolder: (_, folder: string, ending: string) =>
                listData(folder, ending).map((path: string) => ({ path, text: readData(path) })),
            },
          },
        },
      },
    ],
  },
});
