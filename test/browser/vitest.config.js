import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, mergeConfig } from 'vitest/config';
import demoConfig from '../../.storybook/vite.config.js';
import { CHROMIUM_ARGS, findBrowser } from '../../scripts/browsers.js';

const launchOptions = { executablePath: findBrowser('chrome'), args: CHROMIUM_ARGS };
const root = process.cwd();

/** Runs every story's play function, then axe, in both colour schemes. */
const stories = mergeConfig(demoConfig, {
  root,
  plugins: [storybookTest({ configDir: `${root}/.storybook` })],
  test: {
    name: 'stories',
    testTimeout: 120_000,
    fileParallelism: false,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      instances: ['light', 'dark'].map((colorScheme) => ({
        name: `stories, ${colorScheme}`,
        browser: 'chromium',
        provider: playwright({ launchOptions, contextOptions: { colorScheme } }),
      })),
      provider: playwright({ launchOptions }),
    },
  },
});

const input = {
  root,
  test: {
    name: 'input',
    include: ['test/browser/*.test.js'],
    testTimeout: 60_000,
    setupFiles: ['test/support/setup.js'],
    fileParallelism: false,
    hookTimeout: 120_000,
    sequence: { groupOrder: 1 },
  },
};

export default defineConfig({ test: { projects: [stories, input] } });
